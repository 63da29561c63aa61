/* Three disks on the hexagonal lattice (Theorem 5). Our u, v, w and z are the paper's p4 to p7. */
#include "base/array.h"
#include "base/unused.h"
#include "engine/alice/lattice.h"

static const Candidate candidates[] = {
    {"u", {0, 2}, 2, {0, 1}, "D2 misses it, and a D1 over p1 and u would have covered p2."},
    {"v", {2, -1}, 1, {1, 0}, "D2 covers u, which is too far from v, and D1 misses v too."},
    {"w", {2, 0}, 2, {1, 0}, "D2 misses it, and a D1 over p1 and w would have covered p2."},
    {"z", {-1, 2}, 0, {0, 1}, "D1 covers v and D2 covers w, and both are too far from z."},
};

static const ProofCase cases[] = {
    LATTICE_CASES,
    {"p3", "D2 misses u: play u"},
    {"p3", "else D1 misses v: v"},
    {"p3", "else D2 misses w: w"},
    {"p3", "else play z"},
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
                    "Her candidates are u, v, w and z: D1 and D2 cannot cover all four.",
                    explanation);
}

const AliceType alice_hex = {
    .name = "hex",
    .title = "Three disks on the hexagonal lattice",
    .summary = "forces 3 disks on the hexagonal lattice",
    .credit = "the paper's Theorem 5",
    .space = SPACE_HEX,
    .least_dim = 2,
    .most_dim = 2,
    .cases = cases,
    .case_count = COUNT_OF(cases),
    .target = 3,
    .forces_target = true,
    .move = move,
    .explain = explain,
};
