/* An Alice who is another program; docs/bots.md describes her protocol.
 *
 * She is not in the table of Alices, whose moves are asked for freely to check a record or to
 * preview a reply. To all but her own match she is only a name, so nothing else can run her. */
#pragma once

#include "engine/alice/alice.h"
#include "engine/bob/bob.h"

#define ALICE_BOT_MOST_POINTS 1000

/* She follows one line of play: after an undo or a failure she is closed and opened anew. */
typedef struct AliceBot AliceBot;

AliceBot *alice_bot_open(const Settings *settings, const BobOptions *options, Error *error);
void alice_bot_close(AliceBot *bot);

/* Catches up with the position, and asks for her next point. When she is done, the plan has no
 * centre: she need not fit in one ball. */
bool alice_bot_move(AliceBot *bot, const Position *position, Plan *plan, Error *error);
