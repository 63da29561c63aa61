/* Partitions of a lattice into tiles that each fit in one unit disk. */
#pragma once

#include "geometry/space.h"

typedef enum {
    TILING_BRICKS,  /* 2 x 2 blocks, alternate rows shifted by one: a disk meets at most 3 */
    TILING_BLOCKS,  /* the same blocks aligned: a disk can meet 4 */
    TILING_CROSSES, /* a point and its four neighbours: also 4 */
    TILING_FLOWERS, /* on the hexagonal lattice, a point and its six neighbours: at most 3 */
} Tiling;

/* The tiling with which the paper reaches ratio 3. */
Tiling tiling_for(const Space *lattice);

/* The centre of the disk of a lattice point's tile. It may lie just out of range. */
void tiling_centre(Tiling tiling, const Coord *point, Coord *centre);

/* The tiles that hold a point of one unit disk. No unit disk holds more than seven points. */
typedef struct {
    size_t count;
    Coord centres[7][2];
} TilesMet;
TilesMet tiling_met(Tiling tiling, const Space *lattice, const Coord *disk);
