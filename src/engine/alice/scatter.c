/* Centered is exponential (docs/proofs/anchor.md): corners of a cube that fits in one ball, drawn
 * at random, and kept if they are over 1 from all before. The draws never change, so her points are
 * fixed. A corner is a word with one bit for the sign of each coordinate. */
#include <math.h>

#include "base/random.h"
#include "base/unused.h"
#include "engine/alice/alice.h"

enum { MOST_POINTS = 1000, DRAWS = 20000, SEED = 1, MOST_DIM = 64 };
/* On the unit sphere itself, rounding would push corners out of the ball. */
#define RADIUS 0.99

static Coord half_side(int dim)
{
    return coord_from_double(RADIUS / sqrt(dim));
}

static uint64_t draw_corner(Random *random, int dim)
{
    return random_bits(random) >> (MOST_DIM - dim);
}

static uint64_t corner_at(const Coord *point, int dim)
{
    uint64_t corner = 0;
    for (int i = 0; i < dim; i++)
        corner |= (uint64_t)(point[i] < 0) << i;
    return corner;
}

/* Corners that differ in h signs are sqrt(h) sides apart. */
static bool is_apart(uint64_t corner, const uint64_t *others, size_t count, int dim)
{
    Coord side = 2 * half_side(dim);
    int too_few = (int)(COORD_ONE * COORD_ONE / (side * side));
    for (size_t i = 0; i < count; i++)
        if (__builtin_popcountll(corner ^ others[i]) <= too_few)
            return false;
    return true;
}

/* She need not judge the earlier draws again: she goes on after the one that gave her last point.
 */
static bool next_corner(const Position *position, uint64_t *corner)
{
    uint64_t shown[MOST_POINTS];
    size_t count = position->point_count;
    int dim = position->space->dim, draws = 0;
    for (size_t i = 0; i < count; i++)
        shown[i] = corner_at(position_point(position, i), dim);
    Random random = random_stream(SEED, 0);
    for (bool reached = count == 0; !reached && draws < DRAWS; draws++)
        reached = draw_corner(&random, dim) == shown[count - 1];
    for (; draws < DRAWS; draws++) {
        *corner = draw_corner(&random, dim);
        if (is_apart(*corner, shown, count, dim))
            return true;
    }
    return false;
}

static bool move(const Position *position, Plan *plan, UNUSED const Cancel *cancel,
                 UNUSED Error *error)
{
    int dim = position->space->dim;
    uint64_t corner;
    plan->done = position->point_count >= MOST_POINTS || !next_corner(position, &corner);
    for (int i = 0; !plan->done && i < dim; i++)
        plan->point[i] = corner >> i & 1 ? -half_side(dim) : half_side(dim);
    return true;
}

static void explain(const Position *position, Explanation *explanation)
{
    explanation_say(explanation,
                    "p%zu is a corner of a cube, %g from the origin. Her corners are more than 1 "
                    "apart, so a ball centred on one covers no other.",
                    position->point_count, RADIUS);
}

const AliceType alice_scatter = {
    .name = "scatter",
    .title = "Scattered points",
    .summary = "shows up to 1,000 fixed points that each cost Centered a ball",
    .credit = "ours",
    .least_dim = 4,
    .most_dim = MOST_DIM,
    .first_dim = 8,
    .fixed_against = "Centered",
    .move = move,
    .explain = explain,
};
