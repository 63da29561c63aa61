/* Where Alice can still play in a question: at a place that no ball covers, and that fits in one
 * ball with her points. Off the lattices she keeps to the grid of the arrow keys, and stays one
 * step clear of every disk, as the hunter does. So the places are few, and integers decide. */
#pragma once

#include "course/question/question.h"

#define OPEN_PLACES_STEP (COORD_ONE / 20)

typedef struct {
    Coord at[3];
} Place;

typedef struct {
    Place *places;
    size_t count, capacity;
} OpenPlaces;

static inline bool open_places_in_one_row(const Place *a, const Place *b)
{
    return a->at[1] == b->at[1] && a->at[2] == b->at[2];
}

/* The line, the plane and the lattices. */
bool open_places_exist_in(const Space *space);
/* The space, with the radius within which a ball closes places. */
Space open_places_reach_of_ball(const Space *space);

/* The places of a grid within `reach`, along each axis, of all her points from `first` on. */
typedef struct {
    Place low, high, place;
    Coord step;
    int dim;
} PlaceWalk;
PlaceWalk open_places_walk(const Position *game, size_t first, Coord step, Coord reach);
/* Moves `place` to the first of them, and then on; false after the last. */
bool open_places_next(PlaceWalk *walk);

/* She has played a point. They come row by row. The caller frees `places`. */
OpenPlaces open_places_find(const Position *game);
/* Her choice among one or more: the place after which the others lie farthest apart. */
Place open_places_choose(const Position *game, const OpenPlaces *open);
