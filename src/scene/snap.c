#include "scene/snap.h"

#include "base/array.h"

/* In half steps, ring by ring, anticlockwise. */
static const int line[][2] = {{0, 0}, {1, 0}, {2, 0}, {-2, 0}, {-1, 0}};
static const int plane[][2] = {{0, 0}, {1, 0}, {0, 1},  {-1, 0}, {0, -1},
                               {2, 0}, {0, 2}, {-2, 0}, {0, -2}};
static const int square[][2] = {{0, 0},  {1, 0},  {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1},
                                {0, -1}, {1, -1}, {2, 0}, {0, 2}, {-2, 0}, {0, -2}};
static const int hex[][2] = {{0, 0},   {1, 0},  {0, 1},  {-1, 1}, {-1, 0}, {0, -1}, {1, -1},
                             {2, 0},   {1, 1},  {0, 2},  {-1, 2}, {-2, 2}, {-2, 1}, {-2, 0},
                             {-1, -1}, {0, -2}, {1, -2}, {2, -2}, {2, -1}};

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
    return space->dim == 1 ? (Pattern){line, COUNT_OF(line)} : (Pattern){plane, COUNT_OF(plane)};
}

size_t snap_count(const Space *space)
{
    return pattern_for(space).count;
}

void snap_place(const Projection *projection, const Coord *point, size_t i, Coord *centre)
{
    const Space *space = &projection->space;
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
