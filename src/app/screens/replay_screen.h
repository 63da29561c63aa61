/* The screen on which a recorded game is stepped through, or taken over. */
#pragma once

#include "app/screen.h"
#include "app/screens/comparison.h"
#include "app/session/next_game.h"

/* Takes over the session; NULL passes on a failure. A game that is taken over goes to `play`, which
 * is play_screen_new(): that screen leads to this one, so this one does not name it. */
Screen *replay_screen_new(App *app, ReplaySession *replay, Screen *(*play)(App *, PlaySession *));
/* Takes over both games, and steps them side by side. */
Screen *replay_screen_compare(App *app, const Comparison *both);
