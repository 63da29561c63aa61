#include "course/lesson/expression/scope.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/text.h"

static size_t place_of(const Scope *scope, const char *name)
{
    size_t i = 0;
    while (i < scope->name_count && strcmp(scope->names[i].name, name) != 0)
        i++;
    return i;
}

bool scope_set(Scope *scope, const char *name, Value value, Error *error)
{
    size_t i = place_of(scope, name);
    if (i == COUNT_OF(scope->names))
        return FAIL(error, "this game has too many names");
    scope->name_count += i == scope->name_count;
    text_copy(scope->names[i].name, NAME_SIZE, name);
    scope->names[i].value = value;
    return true;
}

static bool find_move(const Position *position, const char *name, Value *value)
{
    char *end;
    size_t number = strtoul(name + 1, &end, 10);
    size_t count = name[0] == 'p'   ? position->point_count
                   : name[0] == 'c' ? position->ball_count
                                    : 0;
    if (*end || number < 1 || number > count)
        return false;
    *value = value_of_point(position->space, name[0] == 'p' ? position_point(position, number - 1)
                                                            : position_ball(position, number - 1));
    return true;
}

bool scope_find(const Scope *scope, const char *name, Value *value)
{
    const Position *position = scope->position;
    size_t i = place_of(scope, name);
    if (i < scope->name_count)
        *value = scope->names[i].value;
    else if (strcmp(name, "d") == 0)
        *value = value_number(position->space->dim);
    else if (strcmp(name, "e") == 0 && position->settings->epsilon)
        *value = value_number(coord_to_double(position->settings->epsilon));
    else if (strcmp(name, "balls") == 0)
        *value = value_number((double)position->ball_count);
    else if (strcmp(name, "points") == 0)
        *value = value_number((double)position->point_count);
    else
        return find_move(position, name, value);
    return true;
}
