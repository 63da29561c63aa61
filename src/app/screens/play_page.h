/* What a game in play says: the goal, the last move, whose turn it is, and what the ending shows.
 */
#pragma once

#include "app/page.h"
#include "app/session/play_session.h"

void play_page_write(PlaySession *play, Page *page);
