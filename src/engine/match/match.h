/* The turn loop: a game with its two players, through to Alice's covering ball.
 *
 * A player that is not built in (a person, a file of points) moves through match_show(),
 * match_place() and match_finish(). */
#pragma once

#include "engine/alice/alice.h"
#include "engine/bob/bob.h"
#include "engine/game/game.h"
#include "engine/optimum/optimum.h"

typedef struct Match Match;

/* Takes over `game`, even on failure; NULL passes on the failure to make one. It finds the players
 * by the names in its settings. An Alice of another name plays from outside, unless the settings
 * say that she is a bot. No bot starts until it is first needed. `options` may be NULL; its
 * `cancel` stops Alice too. */
Match *match_new(Game *game, const BobOptions *options, Error *error);
void match_free(Match *match);

const Position *match_position(const Match *match);
const AliceType *match_alice(const Match *match); /* NULL if she is not in the table */
const BobType *match_bob(const Match *match);
/* NULL until the match is over. */
const Optimum *match_result(const Match *match);
/* Whether the match is on, and the player to move is built in, or a bot. */
bool match_can_step(const Match *match);

/* Makes one move for the built-in player whose turn it is, or ends the match if Alice is done. */
bool match_step(Match *match, Error *error);
/* Steps for as long as it can. */
bool match_play_out(Match *match, Error *error);

/* match_step() in two halves. The first may be slow, but leaves the position alone, so another
 * thread may read that meanwhile. Bob's plan is his centre. */
bool match_think(Match *match, Plan *plan, Error *error);
bool match_apply(Match *match, const Plan *plan, Error *error);

bool match_show(Match *match, const Coord *point, Error *error);
/* Only a hint, for speed: these points will be shown next, in this order. */
void match_expect(Match *match, const Coord *points, size_t count);
bool match_place(Match *match, const Coord *centre, Error *error);
/* Alice stops. OPT is computed, unless the game is streaming: then the result is all zero. */
bool match_finish(Match *match, Error *error);

/* Takes back all but the first `moves` moves, and the ending. */
void match_rewind(Match *match, size_t moves);
