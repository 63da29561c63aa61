/* What a game in play says: the goal, the last move, and what the ending shows. */
#pragma once

#include "app/session/play_session.h"
#include "picture/draw/passage.h"

/* `brief` is as for game_text_position(). */
void play_text_write(PlaySession *play, bool brief, Passage *passage);
