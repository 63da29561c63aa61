/* The two rows under a board. Draw the board first: they speak of its picture. */
#pragma once

#include "tui/game/aim.h"
#include "tui/screen_layout.h"

/* Goes on along the status line: where the ghost is, and whether it may go there. */
void footer_aim(Frame *frame, Rect *line, const Aim *aim);

/* Adds the keys for the view and the overlays that are of use in this game. */
void footer_view_keys(KeyLine *keys, const Board *board);
