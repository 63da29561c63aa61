#include "engine/alice/lattice.h"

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

void lattice_move(const Position *position, const Candidate *candidates, Plan *plan)
{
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
}

static void mark_candidates(const Position *position, const Candidate *candidate,
                            Explanation *explanation)
{
    do {
        Coord point[2];
        if (!space_same_point(position->space, locate(position, candidate->at, point),
                              position->last_point))
            explanation_mark(explanation, position->space, MARK_CANDIDATE, candidate->name, point,
                             NULL);
    } while (candidate++->unless_in);
}

void lattice_explain(const Position *position, const Candidate *candidates,
                     const char *next_options, Explanation *explanation)
{
    const Space *space = position->space;
    if (position->point_count == 1) {
        explanation_say(explanation, "Alice opens at the origin.");
        explanation_say_next(explanation,
                             "Her candidates are s and t, %s apart: no disk covers both.",
                             length_phrase(space_distance(space, s, t)).text);
        explanation_mark(explanation, space, MARK_CANDIDATE, "s", s, NULL);
        explanation_mark(explanation, space, MARK_CANDIDATE, "t", t, NULL);
        return;
    }
    if (position->point_count == 2) {
        explanation_say(explanation, is_turned(position)
                                         ? "D1 covers s, so it misses t. She plays t as p2."
                                         : "D1 misses s, so she plays it as p2.");
        explanation_say_next(explanation, "%s", next_options);
        if (is_turned(position))
            explanation_mark(explanation, space, MARK_CANDIDATE, "s", s, NULL);
    } else {
        const Candidate *chosen = choose(position, candidates);
        explanation_say(explanation, "She plays %s as p3. %s", chosen->name, chosen->why);
    }
    mark_candidates(position, candidates, explanation);
}
