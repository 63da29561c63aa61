/* The screen on which a game is played, or watched. */
#pragma once

#include "game/game.h"
#include "match/pairing.h"
#include "tui/app.h"
#include "tui/game/challenge.h"

/* What is left zero is not wanted. */
typedef struct {
    const char *record; /* the file to save in, instead of the folder of saved games */
    bool replace;
    Game *script; /* a game whose points Alice shows; the screen takes it over */
    const Challenge *challenge;
} PlayOptions;

/* Goes on with `game`, which it takes over, even on failure. NULL passes on a failure. */
Screen *play_screen(App *app, Game *game, const PlayOptions *options, Error *error);
Screen *play_screen_for(App *app, const Pairing *pairing, const PlayOptions *options, Error *error);
Screen *play_screen_for_challenge(App *app, const Challenge *challenge, Error *error);
