/* Grid: space is cut into the largest cubes that fit in a ball, and a point gets its cube's ball.
 * With the maximum norm they are the balls themselves, and this is the paper's Algorithm Grid. */
#include <math.h>

#include "base/unused.h"
#include "engine/bob/bob.h"
#include "engine/geometry/max_norm.h"

static bool cube_fits(const Space *space, Coord side)
{
    return (Wide)side * side * space->dim <= (Wide)4 * space->radius * space->radius;
}

/* 2 / sqrt(dim) times the radius, rounded down. */
static Coord cell_side(const Space *space)
{
    if (!space_is_round(space))
        return 2 * space->radius;
    /* The estimate is off by a few hundred steps at the very most. */
    Coord side = (Coord)(2 * (double)space->radius / sqrt(space->dim));
    while (cube_fits(space, side + 1))
        side++;
    while (side > 1 && !cube_fits(space, side))
        side--;
    return side > 1 ? side : 1;
}

/* Squares do not line up with hexagonal coordinates, so here the cell is found in floating point.
 */
static void place_on_hex(const Position *position, double side, Coord *centre)
{
    double at[2];
    space_offset(position->space, NULL, position->last_point, at);
    for (int i = 0; i < 2; i++)
        at[i] = (floor(at[i] / side) + 0.5) * side - at[i];
    space_shift(position->space, position->last_point, at, centre);
    space_pull_in(position->space, centre, position->last_point);
}

static bool place(UNUSED void *state, const Position *position, Coord *centre, UNUSED Error *error)
{
    Coord side = cell_side(position->space);
    if (position->space->kind == SPACE_HEX) {
        place_on_hex(position, coord_to_double(side), centre);
        return true;
    }
    for (int i = 0; i < position->space->dim; i++)
        centre[i] = coord_clamp(floor_divide(position->last_point[i], side) * side + side / 2);
    return true;
}

static size_t proved_ratio(const Space *space)
{
    if (!space_is_round(space))
        return max_norm_corners(space->dim);
    return space->dim == 1 ? 2 : space->dim == 2 ? 7 : 0;
}

const BobType bob_grid = {
    .name = "grid",
    .summary = "uses the ball around the point's grid cell",
    .ratio = "2^d with --space max, where he is the paper's Algorithm Grid; as an adaptation, 2 on "
             "the line and 7 in the plane",
    .proved_ratio = proved_ratio,
    .any_norm = true,
    .cell_side = cell_side,
    .place = place,
};
