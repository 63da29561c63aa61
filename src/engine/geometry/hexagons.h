/* A tiling of the plane by hexagons that each fit in one disk, moved by a random vector.
 *
 * They are regular but for rounding down, with a corner at the top. All is computed in whole
 * numbers, so a seed gives the same tiling on every machine. */
#pragma once

#include "engine/geometry/plane.h"
#include "engine/geometry/tiling.h"

/* How many of them a fixed disk meets: at most, and on average over the shift. The mean is
 * (A + 6 + pi) / A = 4.5186, where A is the area of a hexagon; here it is rounded up. */
#define HEXAGONS_MOST_MET 7
#define HEXAGONS_MEAN_MET 4.519
/* In smaller disks, rounding would shrink the hexagons enough to raise that mean. */
#define HEXAGONS_LEAST_RADIUS (COORD_ONE / 10000)

typedef struct {
    Coord radius; /* of the disks */
    Coord half_width, half_side;
    Coord shift[2]; /* the centre of one hexagon */
} Hexagons;

Hexagons hexagons_for_seed(Coord radius, uint64_t seed);
/* The centre of the hexagon that a point is in. It may lie just out of range. */
void hexagons_centre(const Hexagons *hexagons, const Coord *point, Coord *centre);
/* From the centre of a hexagon to its corner `i`, from 0 to 5, anticlockwise. */
Vec2 hexagons_corner(const Hexagons *hexagons, int i);
/* The hexagons that a disk overlaps. This is for pictures and counts, and uses floating point. */
TilesMet hexagons_met(const Hexagons *hexagons, const Coord *disk);
