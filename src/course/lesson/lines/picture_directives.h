/* The directives that say what a step shows and draws. */
#pragma once

#include "course/lesson/lines/directive_row.h"

extern const Directive picture_directives[];

/* Lights the step's tiles, if any, that the ball at `centre` meets, and names their number `met`.
 */
bool picture_directives_light_tiles(LessonState *state, const Coord *centre, Error *error);
