/* d + 1 balls in dimension d (Theorem 3). */
#include <math.h>

#include "base/array.h"
#include "base/unused.h"
#include "engine/alice/poles.h"

extern const AliceType alice_hemisphere;

static const ProofCase cases[] = {POLE_CASES};

static bool move(const Position *position, Plan *plan, UNUSED const Cancel *cancel, Error *error)
{
    double e = alice_epsilon(&alice_hemisphere, position);
    plan->done = position->point_count > (size_t)position->space->dim;
    if (!plan->done)
        return poles_move(position, e, plan, error);
    poles_enclosing_ball(position, e, plan->point);
    return true;
}

static void explain(const Position *position, Explanation *explanation)
{
    poles_explain(position, alice_epsilon(&alice_hemisphere, position), explanation);
}

/* The paper asks for e < 1/(2d). The limit here is where the enclosing ball reaches radius 1. */
static EpsilonRange epsilon(int dim)
{
    return poles_epsilon(0.25 / dim, dim == 1 ? 1 : sqrt(dim / (dim - 1.0)) - 1);
}

const AliceType alice_hemisphere = {
    .name = "hemisphere",
    .title = "d + 1 balls in dimension d",
    .summary = "forces d + 1 balls in any dimension d",
    .credit = "the paper's Theorem 3",
    .least_dim = 1,
    .most_dim = MAX_DIM,
    .first_dim = 3,
    .cases = cases,
    .case_count = COUNT_OF(cases),
    .target = 1,
    .target_per_dim = 1,
    .forces_target = true,
    .epsilon = epsilon,
    .move = move,
    .explain = explain,
};
