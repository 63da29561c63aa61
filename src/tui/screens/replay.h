/* The screen on which a recorded game is stepped through, or taken over. */
#pragma once

#include "match/match.h"
#include "record/reader.h"
#include "tui/app.h"

/* Takes over a valid record, and leaves it cleared. An unfinished game that is opened `to_resume`
 * starts at its last move. */
Screen *replay_screen(App *app, Record *record, bool to_resume);
/* For a match that is over, which is copied. */
Screen *replay_screen_of(App *app, const Match *match, Error *error);
