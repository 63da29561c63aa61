/* A row in a table of directives. */
#pragma once

#include "course/lesson/lines/step.h"

/* The arguments of one line, which semicolons separate. */
typedef struct {
    Coord points[3][LESSON_MOST_DIM];
    size_t point_count;
    double number;
    const char *text;
    int detail; /* the row's own */
} Given;

/* A table ends with a row that has no word. */
typedef struct {
    const char *word;
    /* For each argument: 'v' a point, 'n' a number; last, 'V' for a point that may be left out, or
     * 't' for any text, even none. */
    const char *takes;
    bool (*run)(LessonState *state, const Given *given, Error *error);
    int detail;
    bool is_move;
} Directive;
