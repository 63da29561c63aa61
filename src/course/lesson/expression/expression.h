/* The arithmetic of lessons, such as "p1 + 0.5 * unit(c1 - p1)" or "dist(q, r) > 2". */
#pragma once

#include "course/lesson/expression/scope.h"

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

/* Both read all of `text`. */
bool expression_claim(const Scope *scope, const char *text, Claim *claim, Error *error);
bool expression_value(const Scope *scope, const char *text, bool vector, Value *value,
                      Error *error);

/* Reads a name and moves past it. False, without moving, if none is there. */
bool expression_read_name(const char **cursor, char name[NAME_SIZE]);
