#include "geometry/tiling.h"

Tiling tiling_for(const Space *lattice)
{
    return lattice->kind == SPACE_HEX ? TILING_FLOWERS : TILING_BRICKS;
}

static void block_centre(int64_t x, int64_t y, bool staggered, Coord *centre)
{
    int64_t row = floor_divide(y, 2), shift = staggered && row % 2 != 0;
    centre[0] = (2 * floor_divide(x - shift, 2) + shift) * COORD_ONE + COORD_ONE / 2;
    centre[1] = 2 * row * COORD_ONE + COORD_ONE / 2;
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
    case TILING_BRICKS: block_centre(x, y, true, centre); break;
    case TILING_BLOCKS: block_centre(x, y, false, centre); break;
    case TILING_CROSSES: star_centre(x, y, 2, 5, centre); break;
    case TILING_FLOWERS: star_centre(x, y, 3, 7, centre); break;
    }
}

TilesMet tiling_met(Tiling tiling, const Space *lattice, const Coord *disk)
{
    TilesMet met = {0};
    for (int i = 0; i < 16; i++) {
        Coord centre[2], point[2] = {(floor_divide(disk[0], COORD_ONE) + i % 4 - 1) * COORD_ONE,
                                     (floor_divide(disk[1], COORD_ONE) + i / 4 - 1) * COORD_ONE};
        if (!space_covers(lattice, disk, point))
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
