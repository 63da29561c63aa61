/* What a lesson calculates with: numbers and Cartesian vectors. */
#pragma once

#include "engine/geometry/space.h"

#define LESSON_MOST_DIM 16

typedef struct {
    bool is_vector;
    double at[LESSON_MOST_DIM]; /* a number is at[0]; what a vector does not use is 0 */
} Value;

static inline Value value_number(double number)
{
    return (Value){false, {number}};
}

static inline Value value_of_point(const Space *space, const Coord *point)
{
    Value value = {.is_vector = true};
    space_offset(space, NULL, point, value.at);
    return value;
}

/* Rounded to the game's grid. */
static inline void value_to_point(const Space *space, const Value *value, Coord *point)
{
    space_shift(space, NULL, value->at, point);
}
