/* The words of a lesson's step, in its panel. Those that do not fit take several pages. */
#pragma once

#include "tui/game/side_panel.h"

typedef struct {
    Passage passage;
    GameView *view;
    int first_row;
    Rect rect; /* these two as last drawn */
    bool ascii;
} PagedText;

bool paged_text_has_more(const PagedText *text);
/* Forward to the next page, or back to the first. False if there is no page that way. */
bool paged_text_turn(PagedText *text, int direction);
void paged_text_draw(PagedText *text, Frame *frame, Rect rect);
