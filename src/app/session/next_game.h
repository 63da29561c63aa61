/* The games that follow from another. Each is saved as a new record. */
#pragma once

#include "app/session/play_session.h"
#include "app/session/replay_session.h"

PlaySession *next_game_rematch(const PlaySession *play, Error *error);
/* The next Alice in the table who can meet this Bob. */
PlaySession *next_game_in_order(const PlaySession *play, Error *error);
/* A person continues as Bob from the step on show. Where the audit, which must have ended, finds
 * the points genuine so far, Alice answers him; otherwise she shows the record's points again. */
PlaySession *next_game_take_over(const ReplaySession *replay, Error *error);
