#include "engine/alice/poles.h"

#include <math.h>
#include <stdlib.h>

#include "engine/geometry/vector.h"

/* Below this, what is left of Bob's centre is rounding noise, and any pole clears his ball. */
#define CENTRED 1e-7

static const Coord origin[MAX_DIM];

/* The poles so far are at right angles already, so scaling them is enough. */
static void load_poles(const Position *position, double e, Basis *basis)
{
    double scale = 1 / ((1 + e) * COORD_ONE);
    for (size_t i = 1; i < position->point_count; i++) {
        const Coord *pole = position_point(position, i);
        double *row = basis_row(basis, basis->count++);
        for (int axis = 0; axis < basis->dim; axis++)
            row[axis] = (double)pole[axis] * scale;
    }
}

bool poles_move(const Position *position, double e, Plan *plan, Error *error)
{
    if (position->point_count == 0)
        return true;
    int dim = position->space->dim;
    /* The same size every move: a block that grew would be mapped and faulted in anew each time. */
    Basis poles = {dim, 0, malloc(sizeof(double) * dim * dim)};
    if (!poles.rows)
        return FAIL_NO_MEMORY(error);
    load_poles(position, e, &poles);
    double direction[MAX_DIM];
    space_offset(position->space, position->last_ball, origin, direction);
    plan->proof_case = basis_remove_from(&poles, direction) < CENTRED ? POLE_ANY : POLE_OPPOSITE;
    if (plan->proof_case == POLE_ANY)
        basis_complement(&poles, direction);
    free(poles.rows);
    vector_scale(direction, (1 + e) / vector_length(direction, dim), dim);
    space_shift(position->space, NULL, direction, plan->point);
    return true;
}

/* What the sphere is called when it spans this many dimensions. */
static const char *sphere_noun(size_t spans)
{
    return spans == 1 ? "pair of points" : spans == 2 ? "circle" : "sphere";
}

static void explain_pole(const Position *position, size_t spans, Explanation *explanation)
{
    size_t number = position->point_count;
    char letter = space_ball_letter(position->space);
    if (spans == 1)
        explanation_say(explanation,
                        "Her two candidates are over 2 apart, so %c%zu misses one: p%zu.", letter,
                        number - 1, number);
    else
        explanation_say(explanation, "%c%zu misses half of her %s. p%zu is the pole of that half.",
                        letter, number - 1, sphere_noun(spans), number);
    if (spans > 1)
        explanation_say_next(explanation, "She keeps its edge: a %s that no %s has touched.",
                             sphere_noun(spans - 1), space_ball_noun(position->space));
}

/* Measured on the points as played, so what rounding did to them shows. */
static void note_invariants(const Position *position, Explanation *explanation)
{
    const Space *space = position->space;
    double last[MAX_DIM], earlier[MAX_DIM], worst = 0;
    space_offset(space, NULL, position->last_point, last);
    for (size_t i = 1; i + 1 < position->point_count; i++) {
        space_offset(space, NULL, position_point(position, i), earlier);
        worst = fmax(worst, fabs(vector_dot(last, earlier, space->dim)));
    }
    if (position->point_count > 1)
        explanation_note(explanation, "length of this pole", vector_length(last, space->dim));
    if (position->point_count > 2)
        explanation_note(explanation, "dot with others", round(worst * 1e6) / 1e6);
    explanation_note(explanation, "dimensions left",
                     space->dim + 1 - (double)position->point_count);
}

void poles_explain(const Position *position, double e, Explanation *explanation)
{
    const Space *space = position->space;
    size_t dim = space->dim, poles = position->point_count - 1;
    note_invariants(position, explanation);
    explanation_add_sphere(explanation, space, "", origin, 1 + e);
    if (poles == 0) {
        explanation_say(explanation, "Alice opens at the origin.");
        explanation_say_next(
            explanation,
            "Her candidates form the %s at distance %s from it. No one %s covers all of them.",
            sphere_noun(dim), length_phrase(1 + e).text, space_ball_noun(space));
        return;
    }
    explain_pole(position, dim - poles + 1, explanation);
    annotations_add(&explanation->annotations, space, ANNOTATION_HALF, "free half", origin,
                    position->last_point)
        ->orthogonal_to = poles - 1;
    if (poles < dim)
        explanation_add_sphere(explanation, space, "edge", origin, 1 + e)->orthogonal_to = poles;
}

double poles_enclosing_ball(const Position *position, double e, Coord *centre)
{
    /* On the line the mean of the poles is p2 itself, and the midpoint of p1 and p2 is wanted. */
    int dim = position->space->dim, shares = dim == 1 ? 2 : dim;
    for (int axis = 0; axis < dim; axis++) {
        Coord sum = 0;
        for (int i = 1; i <= dim; i++)
            sum += position_point(position, i)[axis];
        centre[axis] = sum / shares;
    }
    return (1 + e) * (dim == 1 ? 0.5 : sqrt((dim - 1.0) / dim));
}

EpsilonRange poles_epsilon(double usual, double limit)
{
    const Coord step = COORD_ONE / 1000000;
    Coord most = (coord_from_double(limit) - step / 2) / step * step;
    return (EpsilonRange){step, coord_from_double(usual), most};
}
