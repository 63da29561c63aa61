/* Three disks on the square and the hexagonal lattice (Theorems 4 and 5): one proof, with two
 * lists.
 *
 * Alice opens at the origin. No disk covers both s = (1, 1) and t = (-1, -1), so she plays one that
 * D1 misses; if that is t, everything after it is turned half round. Then she takes the first of a
 * list of candidates that passes its test. */
#include "base/array.h"
#include "base/unused.h"
#include "engine/alice/alice.h"

/* The first rows of both strategies' cases; one row for each candidate follows. */
enum { LATTICE_PLAY_S, LATTICE_PLAY_T, LATTICE_CASE_COUNT };
#define LATTICE_CASES                                                                              \
    [LATTICE_PLAY_S] = {"p2", "D1 misses s: play s"}, [LATTICE_PLAY_T] = {"p2",                    \
                                                                          "D1 covers s: play t"}

typedef struct {
    const char *name;
    int at[2];
    int unless_in;   /* she plays it unless this disk (1 or 2) covers it; 0 on the last candidate */
    int witness[2];  /* the centre of the disk over p1, p2 and it */
    const char *why; /* why neither disk covers it then */
} Candidate;

/* Our u and v are the paper's p4 and p5. */
static const Candidate square_candidates[] = {
    {"u", {2, 0}, 2, {1, 0}, "D2 misses it, and a D1 over p1 and u would have covered p2."},
    {"v",
     {0, 2},
     0,
     {0, 1},
     "D2 covers u, so it misses v; a D1 over p1 and v would have covered p2."},
};

static const ProofCase square_cases[] = {
    LATTICE_CASES,
    {"p3", "D2 misses u: play u"},
    {"p3", "D2 covers u: play v"},
};

/* Our u, v, w and z are the paper's p4 to p7. */
static const Candidate hex_candidates[] = {
    {"u", {0, 2}, 2, {0, 1}, "D2 misses it, and a D1 over p1 and u would have covered p2."},
    {"v", {2, -1}, 1, {1, 0}, "D2 covers u, which is too far from v, and D1 misses v too."},
    {"w", {2, 0}, 2, {1, 0}, "D2 misses it, and a D1 over p1 and w would have covered p2."},
    {"z", {-1, 2}, 0, {0, 1}, "D1 covers v and D2 covers w, and both are too far from z."},
};

static const ProofCase hex_cases[] = {
    LATTICE_CASES,
    {"p3", "D2 misses u: play u"},
    {"p3", "else D1 misses v: v"},
    {"p3", "else D2 misses w: w"},
    {"p3", "else play z"},
};

static const Candidate *candidates_in(const Space *space)
{
    return space->kind == SPACE_HEX ? hex_candidates : square_candidates;
}

static const Coord s[2] = {COORD_ONE, COORD_ONE}, t[2] = {-COORD_ONE, -COORD_ONE};

static bool is_turned(const Position *position)
{
    return space_covers(position->space, position_ball(position, 0), s);
}

static Coord *locate(const Position *position, const int at[2], Coord *out)
{
    Coord unit = is_turned(position) ? -COORD_ONE : COORD_ONE;
    out[0] = at[0] * unit;
    out[1] = at[1] * unit;
    return out;
}

static const Candidate *choose(const Position *position, const Candidate *candidate)
{
    Coord point[2];
    while (candidate->unless_in &&
           space_covers(position->space, position_ball(position, candidate->unless_in - 1),
                        locate(position, candidate->at, point)))
        candidate++;
    return candidate;
}

static bool move(const Position *position, Plan *plan, UNUSED const Cancel *cancel,
                 UNUSED Error *error)
{
    const Candidate *candidates = candidates_in(position->space);
    if (position->point_count == 1) {
        plan->proof_case = is_turned(position) ? LATTICE_PLAY_T : LATTICE_PLAY_S;
        space_copy_point(position->space, is_turned(position) ? t : s, plan->point);
    } else if (position->point_count == 2) {
        const Candidate *chosen = choose(position, candidates);
        plan->proof_case = LATTICE_CASE_COUNT + (int)(chosen - candidates);
        locate(position, chosen->at, plan->point);
    } else if (position->point_count > 2) {
        plan->done = true;
        locate(position, choose(position, candidates)->witness, plan->point);
    }
    return true;
}

static void mark_candidates(const Position *position, const Candidate *candidate,
                            Explanation *explanation)
{
    do {
        Coord point[2];
        if (!space_same_point(position->space, locate(position, candidate->at, point),
                              position->last_point))
            annotations_add(&explanation->annotations, position->space, ANNOTATION_CANDIDATE,
                            candidate->name, point, NULL);
    } while (candidate++->unless_in);
}

static void explain(const Position *position, Explanation *explanation)
{
    const Space *space = position->space;
    const Candidate *candidates = candidates_in(space);
    if (position->point_count == 1) {
        explanation_say(explanation, "Alice opens at the origin.");
        explanation_say_next(explanation,
                             "Her candidates are s and t, %s apart: no disk covers both.",
                             length_phrase(space_distance(space, s, t)).text);
        annotations_add(&explanation->annotations, space, ANNOTATION_CANDIDATE, "s", s, NULL);
        annotations_add(&explanation->annotations, space, ANNOTATION_CANDIDATE, "t", t, NULL);
        return;
    }
    if (position->point_count == 2) {
        explanation_say(explanation, is_turned(position)
                                         ? "D1 covers s, so it misses t. She plays t as p2."
                                         : "D1 misses s, so she plays it as p2.");
        explanation_say_next(
            explanation, space->kind == SPACE_HEX
                             ? "Her candidates are u, v, w and z: D1 and D2 cannot cover all four."
                             : "Her candidates are u and v, 2.828 apart: no disk covers both.");
        if (is_turned(position))
            annotations_add(&explanation->annotations, space, ANNOTATION_CANDIDATE, "s", s, NULL);
    } else {
        const Candidate *chosen = choose(position, candidates);
        explanation_say(explanation, "She plays %s as p3. %s", chosen->name, chosen->why);
    }
    mark_candidates(position, candidates, explanation);
}

const AliceType alice_square = {
    .name = "square",
    .title = "Three disks on the square lattice",
    .summary = "forces 3 disks on the square lattice",
    .credit = "the paper's Theorem 4",
    .space = SPACE_SQUARE,
    .least_dim = 2,
    .most_dim = 2,
    .cases = square_cases,
    .case_count = COUNT_OF(square_cases),
    .target = 3,
    .forces_target = true,
    .move = move,
    .explain = explain,
};

const AliceType alice_hex = {
    .name = "hex",
    .title = "Three disks on the hexagonal lattice",
    .summary = "forces 3 disks on the hexagonal lattice",
    .credit = "the paper's Theorem 5",
    .space = SPACE_HEX,
    .least_dim = 2,
    .most_dim = 2,
    .cases = hex_cases,
    .case_count = COUNT_OF(hex_cases),
    .target = 3,
    .forces_target = true,
    .move = move,
    .explain = explain,
};
