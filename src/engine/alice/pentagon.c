/* Centered's worst case in the plane (Theorem 1): five points in one disk, all over 1 apart. */
#include <math.h>

#include "base/unused.h"
#include "engine/alice/alice.h"

enum { CORNERS = 5 };
/* On the unit circle itself, rounding would push corners out of the disk. */
#define RADIUS 0.95

static bool move(const Position *position, Plan *plan, UNUSED const Cancel *cancel,
                 UNUSED Error *error)
{
    plan->done = position->point_count >= CORNERS;
    double angle = 2 * M_PI * (double)position->point_count / CORNERS;
    if (!plan->done)
        space_shift(position->space, NULL, (double[]){RADIUS * sin(angle), RADIUS * cos(angle)},
                    plan->point);
    return true;
}

static void explain(const Position *position, Explanation *explanation)
{
    explanation->edge_length = 2 * RADIUS * sin(M_PI / CORNERS);
    explanation_say(explanation,
                    "p%zu is a corner of a pentagon with sides of %s. A disk centred on one corner "
                    "covers no other.",
                    position->point_count, length_phrase(explanation->edge_length).text);
}

const AliceType alice_pentagon = {
    .name = "pentagon",
    .title = "The pentagon",
    .summary = "shows 5 fixed points that cost Centered 5 disks",
    .credit = "the paper's Theorem 1",
    .least_dim = 2,
    .most_dim = 2,
    .target = CORNERS,
    .fixed_against = "Centered",
    .move = move,
    .explain = explain,
};
