/* Three disks on the square lattice (Theorem 4). Our u and v are the paper's p4 and p5. */
#include "base/array.h"
#include "base/unused.h"
#include "engine/alice/lattice.h"

static const Candidate candidates[] = {
    {"u", {2, 0}, 2, {1, 0}, "D2 misses it, and a D1 over p1 and u would have covered p2."},
    {"v",
     {0, 2},
     0,
     {0, 1},
     "D2 covers u, so it misses v; a D1 over p1 and v would have covered p2."},
};

static const ProofCase cases[] = {
    LATTICE_CASES,
    {"p3", "D2 misses u: play u"},
    {"p3", "D2 covers u: play v"},
};

static bool move(const Position *position, Plan *plan, UNUSED const Cancel *cancel,
                 UNUSED Error *error)
{
    lattice_move(position, candidates, plan);
    return true;
}

static void explain(const Position *position, Explanation *explanation)
{
    lattice_explain(position, candidates,
                    "Her candidates are u and v, 2.828 apart: no disk covers both.", explanation);
}

const AliceType alice_square = {
    .name = "square",
    .title = "Three disks on the square lattice",
    .summary = "forces 3 disks on the square lattice",
    .credit = "the paper's Theorem 4",
    .space = SPACE_SQUARE,
    .least_dim = 2,
    .most_dim = 2,
    .cases = cases,
    .case_count = COUNT_OF(cases),
    .target = 3,
    .forces_target = true,
    .move = move,
    .explain = explain,
};
