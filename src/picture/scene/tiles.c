#include "picture/scene/tiles.h"

#include "engine/bob/bob.h"
#include "engine/geometry/cubic_shapes.h"
#include "picture/scene/background.h"
#include "picture/space/cubic_lattice.h"

/* A window with more tiles than this from side to side shows none. */
enum { MOST_ACROSS = 60, MOST_RESERVED = 64 };

typedef struct {
    Tiling tiling;
    const Coord *probe;
    TilesMet met;
} Tiles;

/* A cross or flower that a probe meets is drawn larger, so that its points are seen to be inside.
 */
#define LIT_CROSS_SIZE 1.25
#define LIT_FLOWER_SIZE 1.15

/* Each tile is drawn as a regular polygon, which holds its points and fits in its disk. */
static void draw_tile(const SceneBuilder *builder, const Tiles *tiles, const Coord *centre)
{
    bool block = tiles->tiling == TILING_BRICKS || tiles->tiling == TILING_BLOCKS;
    int corners = tiles->tiling == TILING_FLOWERS ? 6 : 4;
    size_t lit = 0;
    while (lit < tiles->met.count &&
           !space_same_point(&builder->projection->space, tiles->met.centres[lit], centre))
        lit++;
    Vec2 at = projection_of_point(builder->projection, centre).at;
    Role role = lit < tiles->met.count ? ROLE_TILE_LIT : ROLE_TILE;
    double lit_size = tiles->tiling == TILING_FLOWERS ? LIT_FLOWER_SIZE : LIT_CROSS_SIZE;
    double size = block ? 0.95 : role == ROLE_TILE_LIT ? lit_size : 1;
    scene_add(builder->scene, SHAPE_AREA, role, at, "")->shade = lit;
    for (int i = 0; i < corners; i++) {
        double angle = 2 * M_PI * (i + (block ? 0.5 : 0)) / corners;
        scene_add_vertex(builder->scene, vec2_add(at, vec2_polar(size, angle)), i == 0);
    }
}

static void draw_tile_point(const SceneBuilder *builder, const Coord *point, const void *context)
{
    const Tiles *tiles = context;
    Coord centre[2];
    tiling_centre(tiles->tiling, point, centre);
    /* One point of each tile has its centre here, or half a step up and to the right. */
    if (floor_divide(centre[0], COORD_ONE) * COORD_ONE == point[0] &&
        floor_divide(centre[1], COORD_ONE) * COORD_ONE == point[1])
        draw_tile(builder, tiles, centre);
    if (tiles->probe && space_covers(&builder->projection->space, tiles->probe, point))
        scene_builder_dot(builder, ROLE_POINT, point, "");
}

/* A little larger than the hull of its points, which are then seen to be inside. */
#define CUBE_TILE_SIZE 1.3

static void draw_cubes(const SceneBuilder *builder, Role role, const TilesMet *cubes)
{
    for (size_t i = 0; i < cubes->count; i++)
        cubic_lattice_draw_shape(builder->scene, builder->projection, role, i, cubes->centres[i],
                                 CUBE_TILE_SIZE);
}

/* Tiles in space overlap as drawn, so each covered point gets the colour of its own. */
static void draw_cubes_met(const SceneBuilder *builder, const Coord *ball, bool with_points)
{
    const Space *space = &builder->projection->space;
    TilesMet met = tiling_met(TILING_CUBES, space, ball);
    draw_cubes(builder, ROLE_BALL, &met);
    for (size_t i = 0; with_points && i < met.count; i++) {
        Coord corners[CUBIC_SHAPE_MOST_POINTS][3];
        for (size_t c = cubic_shape_points(met.centres[i], corners); c-- > 0;)
            if (space_covers(space, ball, corners[c]) &&
                scene_builder_dot(builder, ROLE_SERIES, corners[c], ""))
                builder->scene->shapes[builder->scene->shape_count - 1].shade = i;
    }
}

static void draw_cells(Scene *scene, Box window, double side)
{
    Vec2 size = vec2_sub(window.high, window.low);
    if (!(fmax(size.x, size.y) < MOST_ACROSS * side))
        return;
    for (int i = 0; i <= MOST_ACROSS; i++) {
        double x = (ceil(window.low.x / side) + i) * side,
               y = (ceil(window.low.y / side) + i) * side;
        if (x < window.high.x)
            scene_add_line(scene, SHAPE_PATH, ROLE_TILE, (Vec2){x, window.low.y},
                           (Vec2){x, window.high.y}, "");
        if (y < window.high.y)
            scene_add_line(scene, SHAPE_PATH, ROLE_TILE, (Vec2){window.low.x, y},
                           (Vec2){window.high.x, y}, "");
    }
}

void tiles_draw(const SceneBuilder *builder, Box window, Tiling tiling, const Coord *probe)
{
    Tiles tiles = {.tiling = tiling, .probe = probe};
    if (probe)
        tiles.met = tiling_met(tiling, &builder->projection->space, probe);
    if (tiling == TILING_CELLS) {
        draw_cells(builder->scene, window, 2);
        for (size_t i = 0; i < tiles.met.count; i++)
            scene_builder_ball(builder, ROLE_TILE_LIT, i, tiles.met.centres[i], "");
    } else if (tiling != TILING_CUBES) {
        background_visit_lattice(builder, box_grown(window, 1.5), draw_tile_point, &tiles);
    } else if (builder->projection->kind != PROJECTION_SECTION) {
        draw_cubes_met(builder, probe ? probe : builder->projection->origin, probe);
    }
}

void tiles_add_hexagon(Scene *scene, Role role, size_t shade, const Hexagons *hexagons, Vec2 at,
                       double scale)
{
    scene_add(scene, SHAPE_AREA, role, at, "")->shade = shade;
    for (int i = 0; i < 6; i++)
        scene_add_vertex(scene, vec2_add(at, vec2_scale(hexagons_corner(hexagons, i), scale)),
                         i == 0);
}

void tiles_draw_hexagons(const SceneBuilder *builder, Box window, const Hexagons *hexagons,
                         const Coord *probe)
{
    TilesMet met = probe ? hexagons_met(hexagons, probe) : (TilesMet){0};
    for (size_t i = 0; i < met.count; i++)
        tiles_add_hexagon(builder->scene, ROLE_TILE_LIT, i, hexagons,
                          projection_of_point(builder->projection, met.centres[i]).at, 1);
    double width = 2 * coord_to_double(hexagons->half_width),
           rise = 3 * coord_to_double(hexagons->half_side);
    Vec2 size = vec2_sub(window.high, window.low);
    if (box_is_empty(window) || !(fmax(size.x, size.y) < MOST_ACROSS * width))
        return;
    Coord corner[2], first[2];
    space_shift(&builder->projection->space, NULL, (double[]){window.low.x, window.low.y}, corner);
    hexagons_centre(hexagons, corner, first);
    Vec2 start = projection_of_point(builder->projection, first).at;
    for (int row = -1; row * rise < size.y + 2 * rise; row++)
        for (int column = -1; column * width < size.x + 2 * width; column++)
            tiles_add_hexagon(
                builder->scene, ROLE_TILE, 0, hexagons,
                vec2_add(start, (Vec2){(column + (row & 1) / 2.0) * width, row * rise}), 1);
}

/* More than the last point's own tile would hide the lattice. */
static void draw_cube_in_use(const SceneBuilder *builder, Tiling tiling, const Position *position)
{
    TilesMet used = {.count = position->point_count > 0};
    if (used.count)
        tiling_centre(tiling, position->last_point, used.centres[0]);
    draw_cubes(builder, ROLE_TILE, &used);
}

/* In a view of space, twenty more balls would hide everything. */
static void draw_reserve(const SceneBuilder *builder, const BobType *bob, const Position *position)
{
    Coord centres[MOST_RESERVED * 3];
    int dim = position->space->dim;
    if (builder->projection->kind == PROJECTION_SPACE || dim > 3)
        return;
    size_t count = bob->reserve(position, centres, MOST_RESERVED);
    for (size_t i = 0; i < count && count < MOST_RESERVED; i++)
        scene_builder_sphere(builder, ROLE_TILE, centres + i * dim,
                             coord_to_double(position->space->radius), "");
}

void tiles_draw_for_bob(const SceneBuilder *builder, Box window, const Position *position)
{
    const Space *space = position->space;
    const BobType *bob = bob_find(position->settings->bob);
    /* A record may pair any name with any space. */
    if (!bob || !bob_suits(bob, space, NULL))
        return;
    if (bob->tiling && space->dim == 2)
        tiles_draw(builder, window, bob->tiling(space), NULL);
    else if (bob->tiling && space->kind == SPACE_CUBIC &&
             builder->projection->kind != PROJECTION_SECTION)
        draw_cube_in_use(builder, bob->tiling(space), position);
    if (bob->cell_side && space->dim == 2)
        draw_cells(builder->scene, window, coord_to_double(bob->cell_side(space)));
    if (bob->hexagons) {
        Hexagons hexagons = bob->hexagons(position->settings);
        tiles_draw_hexagons(builder, window, &hexagons, NULL);
    }
    if (bob->reserve)
        draw_reserve(builder, bob, position);
}
