/* What stands beside a game's text: the score, the cases, the invariants, the moves, the legend. */
#pragma once

#include "app/page.h"
#include "app/view/game_view.h"

/* Compose the scene first. With a slide, it adds only what that asks for. */
void game_lists_write(GameView *view, Page *page);
