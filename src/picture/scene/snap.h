/* The exact centres that proofs turn on, which no hand would hit by itself. */
#pragma once

#include "picture/scene/projection.h"

/* How many places there are for the pending point. The first is the point itself. */
size_t snap_count(const Space *space);
/* Place `i`, always a legal centre. On a lattice the places are half a step apart; elsewhere they
 * lie half a radius and a whole one along the axes of the picture, or for a square toward its
 * corners too. */
void snap_place(const Projection *projection, const Coord *point, size_t i, Coord *centre);
