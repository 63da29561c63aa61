#include "engine/geometry/tiling.h"

Tiling tiling_for(const Space *lattice)
{
    static const Tiling best[] = {
        [SPACE_SQUARE] = TILING_BRICKS, [SPACE_HEX] = TILING_FLOWERS, [SPACE_CUBIC] = TILING_CUBES};
    return best[lattice->kind];
}

size_t tiling_most_met(const Space *lattice)
{
    return tiling_for(lattice) == TILING_CUBES ? 5 : 3;
}

/* The last axis counts the layers. Every other layer may be moved by 1 along all the other axes. */
static void block_centre(const Coord *point, int dim, bool staggered, Coord *centre)
{
    bool moved = staggered && floor_divide(point[dim - 1], 2 * COORD_ONE) % 2 != 0;
    for (int i = 0; i < dim; i++) {
        Coord shift = moved && i < dim - 1 ? COORD_ONE : 0;
        centre[i] =
            floor_divide(point[i] - shift, 2 * COORD_ONE) * 2 * COORD_ONE + shift + COORD_ONE / 2;
    }
}

/* Centres are where x + slope * y is a multiple of the tile's size. A point and its neighbours take
 * every remainder once, so exactly one of them is a centre. */
static void star_centre(int64_t x, int64_t y, int slope, int size, Coord *centre)
{
    static const int steps[][2] = {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, -1}, {-1, 1}};
    int i = 0;
    while (i + 1 < size && (x + steps[i][0] + slope * (y + steps[i][1])) % size != 0)
        i++;
    centre[0] = (x + steps[i][0]) * COORD_ONE;
    centre[1] = (y + steps[i][1]) * COORD_ONE;
}

void tiling_centre(Tiling tiling, const Coord *point, Coord *centre)
{
    int64_t x = point[0] / COORD_ONE, y = point[1] / COORD_ONE;
    switch (tiling) {
    case TILING_BRICKS: block_centre(point, 2, true, centre); break;
    case TILING_BLOCKS: block_centre(point, 2, false, centre); break;
    case TILING_CROSSES: star_centre(x, y, 2, 5, centre); break;
    case TILING_FLOWERS: star_centre(x, y, 3, 7, centre); break;
    case TILING_CUBES: block_centre(point, 3, true, centre); break;
    case TILING_CELLS:
        for (int i = 0; i < 2; i++)
            centre[i] = (2 * floor_divide(point[i], 2 * COORD_ONE) + 1) * COORD_ONE;
        break;
    }
}

TilesMet tiling_met(Tiling tiling, const Space *lattice, const Coord *ball)
{
    TilesMet met = {0};
    for (int i = 0; i < 1 << 2 * lattice->dim; i++) {
        Coord centre[3] = {0}, point[3] = {0};
        for (int axis = 0; axis < lattice->dim; axis++)
            point[axis] =
                (space_is_lattice(lattice) ? floor_divide(ball[axis], COORD_ONE) * COORD_ONE
                                           : ball[axis]) +
                ((i >> 2 * axis) % 4 - 1) * COORD_ONE;
        if (!space_covers(lattice, ball, point))
            continue;
        tiling_centre(tiling, point, centre);
        size_t known = 0;
        while (known < met.count && !space_same_point(lattice, met.centres[known], centre))
            known++;
        if (known == met.count)
            space_copy_point(lattice, centre, met.centres[met.count++]);
    }
    return met;
}
