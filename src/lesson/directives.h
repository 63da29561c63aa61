/* The lines of a lesson that start with '@', but for the conditions: moves, names and drawings. */
#pragma once

#include "lesson/lesson_state.h"

typedef struct Directive Directive;

const Directive *directive_find(const char *word, Error *error);
/* `rest` is the line after the word. */
bool directive_run(const Directive *directive, LessonState *state, const char *rest, Error *error);
