/* The arithmetic of a quiz, in integers. Every point is on the grid of the arrow keys, and lengths
 * are given in hundredths. */
#pragma once

#include "base/random.h"
#include "course/question/open_places.h"

#define HUNDREDTH (COORD_ONE / 100)

Place grid_point_of(const Space *space, const Coord *point);
Place grid_point_sum(Place a, Place b);
Place grid_point_difference(Place a, Place b);
/* A quarter turn anticlockwise. */
Place grid_point_left(Place vector);
/* In the plane: `from` + `length` in the direction of `toward`, which is not zero. */
Place grid_point_along(Place from, Place toward, int length);
bool grid_point_within(const Space *space, const Coord *a, const Coord *b, int length);

/* A whole number from `least` to `most`. C leaves the order of a call's arguments open, so no
 * expression draws twice. */
int grid_point_random_whole(Random *random, int least, int most);
/* On the line or in the plane: a point between these distances from `centre`. */
Place grid_point_random(Random *random, const Space *space, Place centre, int least, int most);
/* A point with whole coordinates, each at most `reach` from that of `centre`. */
Place grid_point_random_lattice(Random *random, const Space *space, Place centre, int reach);
