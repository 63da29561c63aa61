/* The text of a lesson (docs/lessons.md), cut into steps. lesson_state.h plays it. */
#pragma once

#include <stdio.h>

#include "base/error.h"

#define LESSON_MOST_LINES 5000
#define LESSON_MOST_STEPS 200
#define LESSON_MOST_QUESTIONS 40
#define LESSON_LONGEST_LINE 1000

typedef struct {
    char *text;    /* printable, with no space at either end */
    size_t number; /* in the file, from 1 */
} LessonLine;

typedef struct {
    const char *heading;
    size_t first_line, end_line;
    const char *claim; /* which the steps from here on prove; or NULL */
    bool starts_game, asks, sweeps;
    bool stands_alone; /* it opens with a new game, so no earlier step matters to it */
    bool optional;     /* the short route leaves it out */
    size_t ask_line;   /* where its question starts, if it asks one */
} LessonStep;

typedef struct {
    char title[120], summary[600];
    char goal[200];    /* what it proves; may be empty */
    bool is_homework;  /* a line @homework says so */
    LessonLine *lines; /* all but the comments */
    size_t line_count, line_capacity;
    LessonStep steps[LESSON_MOST_STEPS];
    size_t question_count;
    size_t step_count;  /* at least 1 */
    const char *name;   /* of a built-in lesson, or NULL */
    const char *sequel; /* the name of the next built-in lesson, or NULL */
} Lesson;

/* The built-in lessons, in the order of a course. Ends with NULL. */
extern const char *const lesson_names[];

/* The characters that a backslash makes plain. */
#define LESSON_SPECIAL "{}*~^@>#/\\"
/* Copies a title, a label or an option, without such backslashes. `buffer` may be `text`. */
void lesson_copy_plain(char *buffer, size_t size, const char *text);

/* These check the form only; lesson_state_rehearse() checks the rest. An error names the line. */
Lesson *lesson_built_in(const char *name, Error *error);
Lesson *lesson_load(const char *path, Error *error);
Lesson *lesson_parse(const char *text, size_t size, Error *error);
Lesson *lesson_read(FILE *stream, Error *error); /* closes the stream */
void lesson_free(Lesson *lesson);

/* What follows "@word" on a line with that directive; NULL on any other line. */
const char *lesson_line_arguments(const LessonLine *line, const char *word);
/* Whether it has that many steps, and if not, how many. */
bool lesson_has_step(const Lesson *lesson, size_t number, Error *error);
