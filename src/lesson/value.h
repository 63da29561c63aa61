/* What a lesson calculates with: numbers and Cartesian vectors, and the names that it has for them.
 */
#pragma once

#include "game/position.h"

#define LESSON_MOST_DIM 16
#define NAME_SIZE 16

typedef struct {
    bool is_vector;
    double at[LESSON_MOST_DIM]; /* a number is at[0]; what a vector does not use is 0 */
} Value;

static inline Value value_number(double number)
{
    return (Value){false, {number}};
}

Value value_of_point(const Space *space, const Coord *point);
/* Rounded to the game's grid. */
void value_to_point(const Space *space, const Value *value, Coord *point);

typedef struct {
    const Position *position;
    struct {
        char name[NAME_SIZE];
        Value value;
    } names[64];
    size_t name_count;
} Scope;

/* False if there is no room for another name. */
bool scope_set(Scope *scope, const char *name, Value value);
/* Looks among the names that were set, and then among the game's own: p1, c1, d, e, balls, points.
 */
bool scope_find(const Scope *scope, const char *name, Value *value);
