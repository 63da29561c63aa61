/* The words of a lesson's step, in its panel. Those that do not fit take several pages. */
#pragma once

#include "lesson/slide.h"
#include "tui/game/board.h"

typedef struct {
    const char *heading;
    const Slide *slide;
    Board *board;
    int first_row;
    Rect rect; /* these two as last drawn */
    bool ascii;
} LessonText;

bool lesson_text_has_more(const LessonText *text);
/* Forward to the next page, or back to the first. False if there is no page that way. */
bool lesson_text_turn(LessonText *text, int direction);
void lesson_text_draw(LessonText *text, Frame *frame, Rect rect);
