/* The words of a lesson's step or a question, in its panel. Those that do not fit take several
 * pages. */
#pragma once

#include "tui/game/side_panel.h"
#include "tui/terminal/event.h"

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
/* `note` is for the last row, if there is room. */
void paged_text_draw(PagedText *text, Frame *frame, Rect rect, const char *note);
/* The number of the option that a press of the mouse is on, or 0. */
size_t paged_text_option_at(const PagedText *text, const Event *event);
