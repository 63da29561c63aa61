/* The centres of a BallIndex, as its grid and its tree see them. They keep only the numbers. */
#pragma once

#include "engine/geometry/space.h"

#define NO_BALL SIZE_MAX
#define MAX_GUESSES 64

typedef struct {
    Space space;
    Coord *centres;
    uint32_t count;
} BallList;

static inline const Coord *ball_list_centre(const BallList *balls, uint32_t ball)
{
    return balls->centres + (size_t)ball * balls->space.dim;
}

static inline bool ball_list_covers(const BallList *balls, uint32_t ball, const Coord *point)
{
    return space_covers(&balls->space, ball_list_centre(balls, ball), point);
}
