/* Two replays at the same move, as one picture with two panels. */
#pragma once

#include "app/session/replay_session.h"

/* Starts as all zero, but for the games and their names. It does not own the games. */
typedef struct {
    ReplaySession *games[2];
    Phrase names[2]; /* a panel has only the part before a colon */
    Box window;      /* of each panel. It only grows, so the panels hold still */
    Scene scene;
} Comparison;

/* Takes both games to this step, draws the scene, and writes the page's text. */
void comparison_show(Comparison *comparison, size_t step, Page *page);
