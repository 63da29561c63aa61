/* The two rows under a game's picture. Draw that first: they speak of it. */
#pragma once

#include "app/session/autoplay.h"
#include "app/session/game_view.h"
#include "tui/screen_layout.h"

/* These go on along the status line: where the aim is and what it would do, and the speed. */
void status_line_aim(Frame *frame, Rect *line, const GameView *view);
void status_line_autoplay(Frame *frame, Rect *line, const Autoplay *autoplay);

/* Adds the keys that aiming needs here, besides the arrows. */
void status_line_aim_keys(KeyLine *keys, const Aim *aim);
/* Adds the keys for the view and the overlays that are of use in this game. */
void status_line_view_keys(KeyLine *keys, const GameView *view);
