#include "picture/space/cubic_lattice.h"

#include <stdlib.h>

#include "engine/geometry/cubic_shapes.h"
#include "engine/geometry/vector.h"

/* In steps from its middle: the lines of the grid, and the points that any shape on it can hold. */
enum { GRID_REACH = 1, POINT_REACH = 2 };
enum { MOST_BALLS = 200 };

static Vec3 axis_of(const Projection *projection, int axis, double length)
{
    return vec3_scale((Vec3){projection->x[axis], projection->y[axis], projection->toward[axis]},
                      length);
}

static void draw_near_face(Scene *scene, Role role, size_t shade, Vec3 middle, const Vec3 half[3],
                           int axis)
{
    Vec3 face = vec3_blend(middle, 1, half[axis], half[axis].z < 0 ? -1 : 1);
    /* Cells give a tint no outline, and without its edges a cube would look flat. */
    for (int is_edge = 0; is_edge < 2; is_edge++) {
        scene_add(scene, is_edge ? SHAPE_PATH : SHAPE_AREA, role, vec3_flat(face), "")->shade =
            shade;
        for (int i = 0; i < 4 + is_edge; i++) {
            Vec3 out = vec3_blend(half[(axis + 1) % 3], i % 4 % 3 ? 1 : -1, half[(axis + 2) % 3],
                                  i % 4 < 2 ? -1 : 1);
            scene_add_vertex(scene, vec3_flat(vec3_add(face, out)), i == 0);
        }
    }
}

static void draw_far_edge(Scene *scene, Role role, size_t shade, Vec3 middle, const Vec3 half[3],
                          int axis)
{
    for (int other = 0; other < 3; other++)
        if (other != axis)
            middle = vec3_blend(middle, 1, half[other], half[other].z < 0 ? 1 : -1);
    Shape *edge = scene_add_line(scene, SHAPE_PATH, role, vec3_flat(vec3_sub(middle, half[axis])),
                                 vec3_flat(vec3_add(middle, half[axis])), "");
    edge->shade = shade;
    edge->far = true;
}

void cubic_lattice_draw_shape(Scene *scene, const Projection *projection, Role role, size_t shade,
                              const Coord *middle, double size)
{
    if (projection->kind == PROJECTION_LAYERS) {
        layers_draw_shape(scene, &projection->layers, role, shade, middle);
        return;
    }
    bool cross = cubic_shape_is_cross(middle);
    Vec3 at = projection_place(projection, middle), half[3];
    for (int axis = 0; axis < 3; axis++)
        half[axis] = axis_of(projection, axis, cross ? size : size / 2);
    for (int axis = 0; axis < 3; axis++) {
        if (!cross) {
            draw_near_face(scene, role, shade, at, half, axis);
            /* A point at the far corner needs its edges. The larger tiles have none there. */
            if (size == 1)
                draw_far_edge(scene, role, shade, at, half, axis);
            continue;
        }
        Shape *arm = scene_add_line(scene, SHAPE_PATH, role, vec3_flat(vec3_sub(at, half[axis])),
                                    vec3_flat(vec3_add(at, half[axis])), "");
        arm->shade = shade;
        arm->heavy = true;
    }
}

/* Point `index` of the block that reaches this far around the lattice point at or below `middle`.
 */
static void block_point(const Coord *middle, int reach, int index, Coord *point)
{
    int side = 2 * reach + 1;
    for (int axis = 0; axis < 3; axis++, index /= side)
        point[axis] = (floor_divide(middle[axis], COORD_ONE) + index % side - reach) * COORD_ONE;
}

static int block_size(int reach)
{
    return (2 * reach + 1) * (2 * reach + 1) * (2 * reach + 1);
}

/* Whether the ball there covers a complete cube or cross. */
static bool is_shape(const Space *space, const Coord *centre)
{
    Coord part = llabs(centre[0] % COORD_ONE);
    return space->radius == COORD_ONE && (part == 0 || part == COORD_ONE / 2) &&
           llabs(centre[1] % COORD_ONE) == part && llabs(centre[2] % COORD_ONE) == part;
}

void cubic_lattice_draw_ball(Scene *scene, const Projection *projection, Role role, size_t shade,
                             const Coord *centre, const char *label)
{
    if (projection->kind == PROJECTION_LAYERS) {
        layers_draw_ball(scene, &projection->layers, &projection->space, role, shade, centre,
                         label);
        return;
    }
    Vec2 at = projection_of_point(projection, centre).at;
    double radius = coord_to_double(projection->space.radius);
    Shape *outline = role == ROLE_BALL
                         ? scene_add(scene, SHAPE_TEXT, role, at, label)
                         : scene_add_round(scene, SHAPE_CIRCLE, role, at, radius, label);
    outline->shade = shade;
    /* The line of the offline cover is too thick for spokes. */
    if (role == ROLE_WITNESS) {
        role = ROLE_TILE_LIT;
        if (is_shape(&projection->space, centre)) {
            cubic_lattice_draw_shape(scene, projection, role, 0, centre, 1);
            return;
        }
    }
    for (int i = 0; i < block_size(1); i++) {
        Coord point[3];
        block_point(centre, 1, i, point);
        if (space_covers(&projection->space, centre, point))
            scene_add_line(scene, SHAPE_PATH, role, at, projection_of_point(projection, point).at,
                           "")
                ->shade = shade;
    }
}

static void draw_grid(Scene *scene, const Projection *projection, Role role, const Coord *middle)
{
    for (int i = 0; i < block_size(GRID_REACH); i++) {
        Coord point[3];
        block_point(middle, GRID_REACH, i, point);
        Vec3 at = projection_place(projection, point);
        for (int axis = 0; axis < 3; axis++)
            if (point[axis] + GRID_REACH * COORD_ONE <= middle[axis])
                scene_add_line(scene, SHAPE_PATH, role, vec3_flat(at),
                               vec3_flat(vec3_add(at, axis_of(projection, axis, 2 * GRID_REACH))),
                               "")
                    ->far = true;
    }
}

static CubicShapes shapes_left(const Position *position)
{
    if (position->point_count == 0 || position->space->radius != COORD_ONE)
        return (CubicShapes){0};
    CubicShapes shapes = cubic_shapes_on(position_point(position, 0));
    for (size_t i = 1; i < position->point_count && shapes.count > 0; i++)
        cubic_shapes_keep(&shapes, position_point(position, i));
    return shapes;
}

static bool is_played(const Position *position, const Coord *point)
{
    for (size_t i = 0; i < position->point_count; i++)
        if (space_same_point(position->space, position_point(position, i), point))
            return true;
    return false;
}

static void draw_point(Scene *scene, const Projection *projection, const Position *position,
                       CubicShapes open, bool on_grid, const Coord *point)
{
    size_t ball = 0;
    cubic_shapes_keep(&open, point);
    Role role = position_clearance(position, point, &ball) <= 0 ? ROLE_SERIES
                : open.count > 0                                ? ROLE_CANDIDATE
                                                                : ROLE_GRID;
    if ((role != ROLE_GRID || on_grid) && !is_played(position, point))
        scene_add(scene, SHAPE_DOT, role, projection_of_point(projection, point).at, "")->shade =
            ball;
}

/* The lattice point nearest to the mean of her points. If they are spread out it is the pivot, and
 * the result is false. */
static bool find_middle(const Projection *projection, const Position *position, Coord *middle)
{
    double mean[3] = {0}, offset[3];
    space_copy_point(position->space, projection->origin, middle);
    for (size_t i = 0; i < position->point_count; i++) {
        space_offset(position->space, middle, position_point(position, i), offset);
        if (vector_length(offset, 3) > POINT_REACH)
            return false;
        for (int axis = 0; axis < 3; axis++)
            mean[axis] += offset[axis] / (double)position->point_count;
    }
    for (int axis = 0; axis < 3; axis++)
        middle[axis] += lround(mean[axis]) * COORD_ONE;
    return true;
}

/* The crosses on a single point reach so far that they are left out. */
void cubic_lattice_choose_layers(Layers *layers, const Position *position)
{
    CubicShapes open = shapes_left(position);
    for (size_t i = 0; open.count < CUBIC_SHAPES_ON_A_POINT && i < open.count; i++)
        layers_take(layers, layers_around(open.centres[i], COORD_ONE));
    for (size_t i = position->point_count; i-- > 0;)
        layers_take(layers, layers_around(position_point(position, i), 0));
}

static void draw_in_layers(Scene *scene, const Projection *projection, const Position *position,
                           CubicShapes open)
{
    const int64_t *low = projection->layers.low, *high = projection->layers.high;
    layers_draw(scene, &projection->layers);
    for (int64_t z = low[2]; z <= high[2]; z++)
        for (int64_t y = low[1]; y <= high[1]; y++)
            for (int64_t x = low[0]; x <= high[0]; x++)
                draw_point(scene, projection, position, open, true,
                           (Coord[]){x * COORD_ONE, y * COORD_ONE, z * COORD_ONE});
}

void cubic_lattice_draw(Scene *scene, const Projection *projection, const Position *position,
                        bool with_open)
{
    CubicShapes open = with_open ? shapes_left(position) : (CubicShapes){0};
    if (projection->kind == PROJECTION_LAYERS) {
        draw_in_layers(scene, projection, position, open);
        return;
    }
    /* At the end the view is centred on the one ball, and a cube there is all the lattice it needs.
     */
    if (!space_allows_point(position->space, projection->origin))
        return;
    /* All the shapes on one point would hide each other. Their edges are the grid, and the long
     * arms of the crosses. */
    bool all_open =
        open.count == CUBIC_SHAPES_ON_A_POINT &&
        space_same_point(position->space, position_point(position, 0), projection->origin);
    Coord middle[3];
    if (find_middle(projection, position, middle))
        scene->focus = box_empty(); /* the points of one ball need no more than the block */
    draw_grid(scene, projection, all_open ? ROLE_OPEN : ROLE_GRID, middle);
    for (int axis = 0; all_open && axis < 3; axis++)
        scene_add_line(scene, SHAPE_PATH, ROLE_OPEN,
                       vec3_flat(axis_of(projection, axis, -POINT_REACH)),
                       vec3_flat(axis_of(projection, axis, POINT_REACH)), "");
    for (size_t i = 0; !all_open && i < open.count; i++)
        cubic_lattice_draw_shape(scene, projection, ROLE_OPEN, 0, open.centres[i], 1);
    for (int i = 0; i < block_size(POINT_REACH) && position->ball_count <= MOST_BALLS; i++) {
        Coord point[3];
        block_point(middle, POINT_REACH, i, point);
        bool on_grid = true;
        for (int axis = 0; axis < 3; axis++)
            on_grid = on_grid && llabs(point[axis] - middle[axis]) <= GRID_REACH * COORD_ONE;
        draw_point(scene, projection, position, open, on_grid, point);
    }
    scene_focus_on(scene, projection_of_point(projection, middle).at, POINT_REACH);
}
