/* The names that a lesson has for its values. */
#pragma once

#include "base/error.h"
#include "course/lesson/expression/value.h"
#include "engine/game/position.h"

#define NAME_SIZE 16

typedef struct {
    const Position *position;
    struct {
        char name[NAME_SIZE];
        Value value;
    } names[64];
    size_t name_count;
} Scope;

/* Fails if there is no room for another name. */
bool scope_set(Scope *scope, const char *name, Value value, Error *error);
/* Looks among the names that were set, then among the game's own: p1, c1, d, e, balls, points. */
bool scope_find(const Scope *scope, const char *name, Value *value);
