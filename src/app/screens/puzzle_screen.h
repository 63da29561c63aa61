/* The screen on which a puzzle is played. */
#pragma once

#include "app/screen.h"
#include "course/lesson/puzzle.h"

/* Takes over a lesson of one step, even on failure. NULL passes on the failure to read one. */
Screen *puzzle_screen_new(App *app, Lesson *lesson, Error *error);

/* A screen that has set a puzzle, and stays under it. */
typedef struct {
    Screen *screen;
    bool (*take)(Screen *screen, const Puzzle *ended, Error *error);
    void (*write_link)(const Screen *screen, Page *page);
} PuzzleSetter;
/* For a step that has been rehearsed. The lesson stays the setter's. */
Screen *puzzle_screen_set(PuzzleSetter setter, const Lesson *lesson, size_t step);

/* Makes the moves of a link, as if the person did. */
void puzzle_screen_resume(Screen *screen, const char *moves);
/* Whether the person has ever won this built-in puzzle. */
bool puzzle_screen_was_won(const Host *host, const char *name);
