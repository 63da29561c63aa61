/* Partitions of a lattice into tiles that each fit in one unit ball. */
#pragma once

#include "engine/geometry/space.h"

typedef enum {
    TILING_BRICKS,  /* 2 x 2 blocks, alternate rows shifted by one: a disk meets at most 3 */
    TILING_BLOCKS,  /* the same blocks aligned: a disk can meet 4 */
    TILING_CROSSES, /* a point and its four neighbours: also 4 */
    TILING_FLOWERS, /* on the hexagonal lattice, a point and its six neighbours: at most 3 */
    TILING_CUBES,   /* 2 x 2 x 2 blocks, alternate layers shifted by (1, 1): at most 5 */
    TILING_CELLS,   /* not of a lattice: Grid's half-open squares of side 2; a square meets 4 */
} Tiling;

/* The best tiling known for a lattice, and the most of its tiles that one unit ball meets. */
Tiling tiling_for(const Space *lattice);
size_t tiling_most_met(const Space *lattice);

/* The centre of the ball of a lattice point's tile. It may lie just out of range. */
void tiling_centre(Tiling tiling, const Coord *point, Coord *centre);

/* The tiles that hold a point of one unit ball. No unit ball holds more than eight points. */
typedef struct {
    size_t count;
    Coord centres[8][3];
} TilesMet;
TilesMet tiling_met(Tiling tiling, const Space *lattice, const Coord *ball);
