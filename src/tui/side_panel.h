/* The words beside a picture, in the layout's panel. */
#pragma once

#include "tui/layout.h"

/* The score, the text, and as much of the lists as fits. */
void side_panel_draw_game(Layout *layout, const Page *page, Frame *frame);
/* What does not fit takes further screens. */
void side_panel_draw_slide(Layout *layout, const Page *page, Frame *frame);
/* Forward to the next of those, or back to the first. False if there is none that way. */
bool side_panel_turn(Layout *layout, const Page *page, bool forward);
