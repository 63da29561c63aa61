#include "picture/scene/snap.h"

#include "base/array.h"
#include "engine/geometry/cubic_shapes.h"

/* In half steps, ring by ring, anticlockwise. */
static const int line[][2] = {{0, 0}, {1, 0}, {2, 0}, {-2, 0}, {-1, 0}};
static const int plane[][2] = {{0, 0}, {1, 0}, {0, 1},  {-1, 0}, {0, -1},
                               {2, 0}, {0, 2}, {-2, 0}, {0, -2}};
static const int square[][2] = {{0, 0},  {1, 0},  {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1},
                                {0, -1}, {1, -1}, {2, 0}, {0, 2}, {-2, 0}, {0, -2}};
static const int hex[][2] = {{0, 0},   {1, 0},  {0, 1},  {-1, 1}, {-1, 0}, {0, -1}, {1, -1},
                             {2, 0},   {1, 1},  {0, 2},  {-1, 2}, {-2, 2}, {-2, 1}, {-2, 0},
                             {-1, -1}, {0, -2}, {1, -2}, {2, -2}, {2, -1}};
static const int max[][2] = {{0, 0}, {1, 1},  {-1, 1}, {-1, -1}, {1, -1}, {2, 0}, {2, 2},
                             {0, 2}, {-2, 2}, {-2, 0}, {-2, -2}, {0, -2}, {2, -2}};

typedef struct {
    const int (*offsets)[2];
    size_t count;
} Pattern;

static Pattern pattern_for(const Space *space)
{
    if (space->kind == SPACE_HEX)
        return (Pattern){hex, COUNT_OF(hex)};
    if (space->kind == SPACE_SQUARE)
        return (Pattern){square, COUNT_OF(square)};
    if (space->kind == SPACE_MAX && space->dim > 1)
        return (Pattern){max, COUNT_OF(max)};
    return space->dim == 1 ? (Pattern){line, COUNT_OF(line)} : (Pattern){plane, COUNT_OF(plane)};
}

size_t snap_count(const Space *space)
{
    return space->kind == SPACE_CUBIC ? CUBIC_SHAPES_ON_A_POINT : pattern_for(space).count;
}

/* The middles of the cubes and crosses on the point. The point's own cross comes first. */
static void place_on_shape(const Space *space, const Coord *point, size_t i, Coord *centre)
{
    CubicShapes shapes = cubic_shapes_on(point);
    size_t own = 0;
    while (!space_same_point(space, shapes.centres[own], point))
        own++;
    for (int axis = 0; axis < 3; axis++)
        centre[axis] = coord_clamp(shapes.centres[(own + i) % shapes.count][axis]);
    space_pull_in(space, centre, point);
}

void snap_place(const Projection *projection, const Coord *point, size_t i, Coord *centre)
{
    const Space *space = &projection->space;
    if (space->kind == SPACE_CUBIC) {
        place_on_shape(space, point, i, centre);
        return;
    }
    const int *offset = pattern_for(space).offsets[i];
    if (space_is_lattice(space)) {
        for (int axis = 0; axis < 2; axis++)
            centre[axis] = coord_clamp(point[axis] + offset[axis] * (space->radius / 2));
    } else {
        double half = coord_to_double(space->radius) / 2;
        projection_shift(projection, point, (Vec2){offset[0] * half, offset[1] * half}, centre);
    }
    space_pull_in(space, centre, point);
}
