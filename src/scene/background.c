#include "scene/background.h"

#include "base/unused.h"
#include "bob/bob.h"

/* A window wider or higher than this shows no lattice. */
#define WIDEST_LATTICE 60

void background_visit_lattice(const SceneBuilder *builder, Box window, LatticeVisitor *visit,
                              const void *context)
{
    const double limit = coord_to_double(COORD_LIMIT);
    if (!(window.high.x - window.low.x < WIDEST_LATTICE) ||
        !(window.high.y - window.low.y < WIDEST_LATTICE) || vec2_length(window.low) > 4 * limit)
        return;
    Vec2 up = projection_of_point(builder->projection, (Coord[]){0, COORD_ONE}).at;
    for (int64_t b = llround(ceil(window.low.y / up.y)); (double)b * up.y <= window.high.y; b++) {
        double slant = (double)b * up.x;
        for (int64_t a = llround(ceil(window.low.x - slant)); (double)a + slant <= window.high.x;
             a++)
            if (fabs((double)a) <= limit && fabs((double)b) <= limit)
                visit(builder, (Coord[]){a * COORD_ONE, b * COORD_ONE}, context);
    }
}

static void draw_lattice_point(const SceneBuilder *builder, const Coord *point,
                               UNUSED const void *context)
{
    scene_builder_dot(builder, ROLE_GRID, point, "");
}

static void draw_number_line(Scene *scene, Box window)
{
    double width = window.high.x - window.low.x, step = pow(10, ceil(log10(width / 16)));
    scene_add_line(scene, SHAPE_PATH, ROLE_GRID, (Vec2){window.low.x, 0}, (Vec2){window.high.x, 0},
                   "");
    for (int i = 0; i <= 16; i++) {
        double x = (ceil(window.low.x / step) + i) * step;
        if (x <= window.high.x)
            scene_add(scene, SHAPE_DOT, ROLE_GRID, (Vec2){x, 0},
                      coord_text(coord_from_double(x)).text);
    }
}

/* In a corner, where they cross nothing. */
static void draw_axes(const SceneBuilder *builder, Box window)
{
    double length = fmin(window.high.x - window.low.x, window.high.y - window.low.y) / 10;
    Vec2 corner = {window.high.x - 1.6 * length, window.low.y + 0.7 * length};
    for (size_t axis = 0; axis < 3; axis++) {
        double step[3] = {0};
        step[axis] = length;
        Vec2 tip = vec2_add(corner, projection_of_vector(builder->projection, step).at);
        scene_add_line(builder->scene, SHAPE_PATH, ROLE_GRID, corner, tip, "");
        scene_add(builder->scene, SHAPE_TEXT, ROLE_GRID, tip,
                  short_name_numbered('x', axis, "").text);
    }
}

void background_draw(const SceneBuilder *builder, Box window)
{
    if (space_is_lattice(&builder->projection->space))
        background_visit_lattice(builder, window, draw_lattice_point, NULL);
    else if (builder->projection->kind == PROJECTION_LINE)
        draw_number_line(builder->scene, window);
    else if (builder->projection->kind == PROJECTION_SOLID)
        draw_axes(builder, window);
}

typedef struct {
    Tiling tiling;
    const Coord *probe;
    TilesMet met;
} Tiles;

/* Each tile is drawn as a regular polygon, a little larger than the hull of its points. */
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
    scene_add(builder->scene, SHAPE_AREA, role, at, "")->shade = lit;
    for (int i = 0; i < corners; i++) {
        double angle = 2 * M_PI * (i + (block ? 0.5 : 0)) / corners;
        scene_add_vertex(builder->scene, vec2_add(at, vec2_polar(block ? 1.16 : 1.3, angle)),
                         i == 0);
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

void background_draw_tiles(const SceneBuilder *builder, Box window, Tiling tiling,
                           const Coord *probe)
{
    Tiles tiles = {.tiling = tiling, .probe = probe};
    if (probe)
        tiles.met = tiling_met(tiling, &builder->projection->space, probe);
    background_visit_lattice(builder, box_grown(window, 1.5), draw_tile_point, &tiles);
}

static void draw_cells(Scene *scene, Box window, double side)
{
    Vec2 size = vec2_sub(window.high, window.low);
    if (!(fmax(size.x, size.y) < WIDEST_LATTICE * side))
        return;
    for (int i = 0; i <= WIDEST_LATTICE; i++) {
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

void background_draw_for_bob(const SceneBuilder *builder, Box window, const char *bob)
{
    const Space *space = &builder->projection->space;
    const BobType *type = bob_find(bob);
    if (type && type->tiling && space_is_lattice(space))
        background_draw_tiles(builder, window, type->tiling(space), NULL);
    else if (type && type->cell_side && space->dim == 2)
        draw_cells(builder->scene, window, coord_to_double(type->cell_side(space)));
}
