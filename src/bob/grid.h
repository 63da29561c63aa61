/* The cells of the grid Bob, for those who draw them. */
#pragma once

#include "geometry/space.h"

/* 2 / sqrt(dim) times the radius, rounded down. One cell has a corner at the origin. */
Coord grid_side(const Space *space);
