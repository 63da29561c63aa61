/* The maximum norm: a distance is the largest difference of a coordinate, so a ball is a cube whose
 * side is twice the radius. Every axis can be taken alone, and all of it is done in whole numbers.
 */
#pragma once

#include "engine/geometry/space.h"

Coord max_norm_distance(const Space *space, const Coord *a, const Coord *b);

/* The 2^d corners of a cube, or 0 where there are too many to be worth counting. */
static inline size_t max_norm_corners(int dim)
{
    return dim <= 30 ? (size_t)1 << dim : 0;
}

/* The least box around some points. They fit in one cube exactly if it does. */
typedef struct {
    Coord low[MAX_DIM], high[MAX_DIM];
} Extent;

void extent_start(Extent *extent, const Space *space, const Coord *point);
/* Takes the point in, unless that would make the box too large for a cube. */
bool extent_add(Extent *extent, const Space *space, const Coord *point);
/* The centre of a cube around the box. It is always on the grid. */
void extent_middle(const Extent *extent, const Space *space, Coord *centre);
