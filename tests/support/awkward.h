/* Bobs that go where a strategy is likeliest to break, and a way to play them. */
#pragma once

#include "base/random.h"
#include "engine/match/match.h"
#include "engine/match/pairing.h"

typedef enum {
    AWKWARD_CENTRED,
    AWKWARD_ONE_STEP_OFF,   /* misses centring by 1e-9 */
    AWKWARD_NEARLY_CENTRED, /* by anything from 1e-9 to 1e-5 */
    AWKWARD_ON_RIM,
    AWKWARD_ALONG_AXIS,
    AWKWARD_TOWARD_ORIGIN,
    AWKWARD_OUTWARD,       /* which puts his centres all around the middle of the poles */
    AWKWARD_AROUND_POINTS, /* toward the mean of the points, then a little astray */
    AWKWARD_HALF_STEPS,    /* offsets of 0, 1/2 and 1, where the lattice proofs have their ties */
    AWKWARD_UNIFORM,
    AWKWARD_MIXED, /* any of the above, afresh at each move */
    AWKWARD_COUNT,
} Awkward;

void awkward_centre(Awkward style, const Position *position, Random *random, Coord *centre);

/* Fails the test if the pairing is refused. Bob is human unless it names one. */
Match *test_match(Pairing pairing);

/* A match whose points come from the test, and Bob's newest centre after one more of them. */
Match *test_open_match(const char *bob, Space space, uint64_t seed);
const Coord *test_answer(Match *match, const Coord *point);

/* Plays to the end and returns the set of proof cases that came up, a bit each. */
unsigned awkward_play(Match *match, Awkward style, uint64_t seed);

/* Covering decided in GMP integers, without the code under test. */
bool independently_covers(const Space *space, const Coord *centre, const Coord *point);
