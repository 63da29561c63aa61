/* The arithmetic of lessons, such as "p1 + 0.5 * unit(c1 - p1)" or "dist(q, r) > 2": its values,
 * which are numbers and Cartesian vectors, their names, and its functions. Angles are in degrees.
 */
#pragma once

#include "base/error.h"
#include "engine/game/position.h"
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

#define NAME_SIZE 16

typedef struct {
    const Position *position;
    struct {
        char name[NAME_SIZE];
        Value value;
    } names[64];
    size_t name_count;
    bool on_paper;
} Scope;

/* Fails if there is no room for another name. */
bool scope_set(Scope *scope, const char *name, Value value, Error *error);
/* Looks among the names that were set, then among the game's own: p1, c1, d, e, balls, points,
 * live. */
bool scope_find(const Scope *scope, const char *name, Value *value);

typedef enum {
    RELATION_NONE,
    RELATION_AT_MOST,
    RELATION_AT_LEAST,
    RELATION_LESS,
    RELATION_MORE,
    RELATION_EQUAL,
} Relation;

/* A value, or two numbers compared. The relations that allow equality also allow for rounding. */
typedef struct {
    Value left, right;
    Relation relation;
    bool holds; /* the comparison; or, for a number, that it is not 0 */
} Claim;

/* These read all of `text`. */
bool expression_claim(const Scope *scope, const char *text, Claim *claim, Error *error);
bool expression_number(const Scope *scope, const char *text, double *number, Error *error);
bool expression_point(const Scope *scope, const char *text, Coord *point, Error *error);

/* Reads a name and moves past it. False, without moving, if none is there. */
bool expression_read_name(const char **cursor, char name[NAME_SIZE]);

/* Rankin's bound in a dimension from 2 on, remembered from call to call; NAN in any other. */
double expression_rankin(double dim);
