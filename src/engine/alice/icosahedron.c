/* Centered's worst case in space (Theorem 1): twelve points in one ball, all over 1 apart. */
#include <math.h>

#include "base/unused.h"
#include "engine/alice/alice.h"

enum { CORNERS = 12 };
/* On the unit sphere itself, rounding would push corners out of the ball. */
#define RADIUS 0.98
#define GOLDEN_RATIO 1.61803398874989484820

static double half_edge(void)
{
    return RADIUS / sqrt(1 + GOLDEN_RATIO * GOLDEN_RATIO);
}

/* The corners of three golden rectangles, one in each coordinate plane. */
static void corner(const Space *space, size_t i, Coord *out)
{
    double at[3] = {0};
    at[i / 4] = i & 1 ? -half_edge() : half_edge();
    at[(i / 4 + 1) % 3] = GOLDEN_RATIO * (i & 2 ? -half_edge() : half_edge());
    space_shift(space, NULL, at, out);
}

static bool move(const Position *position, Plan *plan, UNUSED const Cancel *cancel,
                 UNUSED Error *error)
{
    plan->done = position->point_count >= CORNERS;
    if (!plan->done)
        corner(position->space, position->point_count, plan->point);
    return true;
}

static void explain(const Position *position, Explanation *explanation)
{
    explanation_say(
        explanation,
        "p%zu is a corner of an icosahedron with edges of %s. A ball centred on one corner "
        "covers no other.",
        position->point_count, length_phrase(2 * half_edge()).text);
    explanation->edge_length = 2 * half_edge();
    explanation_add_sphere(explanation, position->space, "", (Coord[3]){0}, RADIUS);
}

const AliceType alice_icosahedron = {
    .name = "icosahedron",
    .title = "The icosahedron",
    .summary = "shows 12 fixed points that cost Centered 12 balls",
    .credit = "the paper's Theorem 1",
    .least_dim = 3,
    .most_dim = 3,
    .target = CORNERS,
    .fixed_against = "Centered",
    .move = move,
    .explain = explain,
};
