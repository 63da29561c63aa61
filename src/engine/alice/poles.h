/* The d + 1 points of Theorem 3, which both hemisphere strategies play: the origin, then d poles of
 * length 1 + e at right angles to each other. This is Gram-Schmidt on Bob's centres. */
#pragma once

#include "engine/alice/alice.h"

/* The first rows of both strategies' cases. */
enum { POLE_OPPOSITE, POLE_ANY, POLE_CASE_COUNT };
#define POLE_CASES                                                                                 \
    [POLE_OPPOSITE] = {"pole", "opposite the ball"}, [POLE_ANY] = {"pole", "ball centred: any"}

/* Plans one of the first d + 1 points. */
bool poles_move(const Position *position, double e, Plan *plan, Error *error);
void poles_explain(const Position *position, double e, Explanation *explanation);

/* The smallest ball around all d + 1: writes its centre and returns its radius. */
double poles_enclosing_ball(const Position *position, double e, Coord *centre);

/* The epsilons from 1e-6 up to just short of `limit`, where rounding would start to matter. */
EpsilonRange poles_epsilon(double usual, double limit);
