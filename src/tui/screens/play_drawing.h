/* Draws the screen of a game that is played or watched. */
#pragma once

#include "app/session/play_session.h"
#include "tui/game/game_pane.h"

void play_drawing_draw(PlaySession *play, GamePane *pane, Frame *frame);
