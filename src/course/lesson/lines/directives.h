/* The lines of a lesson that start with '@', but for the conditions: moves, names and drawings. */
#pragma once

#include "course/lesson/lines/directive_row.h"

const Directive *directives_find(const char *word, Error *error);
/* `rest` is the line after the word. */
bool directives_run(const Directive *directive, LessonState *state, const char *rest, Error *error);
