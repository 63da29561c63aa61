/* The games of a lesson. They are replayed at every key, so they stay small, and only the quick
 * built-in players take part: a lesson never runs a command. */
#pragma once

#include "course/lesson/lines/step.h"

#define LESSON_MOVES_MOST_POINTS 24
#define LESSON_MOVES_ALL 100

/* `settings` is an Alice's name, and any of dim=, epsilon=, space= and bob=. */
bool lesson_moves_start_game(LessonState *state, const char *settings, Error *error);
/* The built-in players make this many moves, or end the game sooner. Whatever Alice names in her
 * construction becomes a name of the lesson, and so does the centre of her last ball, as o. */
bool lesson_moves_play(LessonState *state, size_t count, Error *error);
bool lesson_moves_show_point(LessonState *state, const Coord *point, Error *error);
