/* d + 2 balls: the d + 1 points of Theorem 3, and one more on a sphere around them that is too
 * wide for Bob's balls to cover. The paper has this for d = 2 and 3; from 4 on it is ours. */
#include <math.h>
#include <stdlib.h>

#include "base/array.h"
#include "base/unused.h"
#include "engine/alice/poles.h"
#include "engine/geometry/escape.h"
#include "engine/geometry/vector.h"

extern const AliceType alice_hemisphere_plus;

enum { OPEN_SIDE = POLE_CASE_COUNT, SURROUNDED };

static const ProofCase cases[] = {
    POLE_CASES,
    [OPEN_SIDE] = {"last", "one side is open"},
    [SURROUNDED] = {"last", "c ringed: use a gap"},
};

typedef struct {
    Coord centre[MAX_DIM];
    double inner; /* the radius of the ball around the first d + 1 points */
    double outer; /* the radius of the sphere on which she escapes */
} Shell;

/* In space the paper escapes within one great circle. */
static int escape_dim(int dim)
{
    return dim == 3 ? 2 : dim;
}

/* A direction that escapes with product 1/k clears every ball from this distance on. */
static double least_escape(int dim)
{
    double k = escape_dim(dim);
    return k / sqrt(k * k - 1);
}

static void find_shell(const Position *position, Shell *shell)
{
    double e = alice_epsilon(&alice_hemisphere_plus, position);
    shell->inner = poles_enclosing_ball(position, e, shell->centre);
    /* Halfway leaves room for rounding on both sides: at 2 - inner her own ball would be tight. */
    shell->outer = (least_escape(position->space->dim) + 2 - shell->inner) / 2;
}

static void toward_ball(const Position *position, const Shell *shell, size_t ball, double *unit)
{
    space_offset(position->space, shell->centre, position_ball(position, ball), unit);
    vector_normalise(unit, position->space->dim);
}

static Escape escape_in_full(const Position *position, const Shell *shell, double *direction)
{
    size_t dim = position->space->dim;
    double *units = malloc(sizeof *units * dim * (dim + 1));
    if (!units)
        return ESCAPE_NO_MEMORY;
    for (size_t i = 0; i <= dim; i++)
        toward_ball(position, shell, i, units + i * dim);
    Escape escape = escape_direction(units, (int)dim, direction);
    free(units);
    return escape;
}

/* B1 misses the whole great circle across its own direction, which leaves three balls in a plane.
 */
static Escape escape_on_great_circle(const Position *position, const Shell *shell,
                                     double *direction)
{
    double axes[3][3], units[3][2], toward[3], flat[2];
    toward_ball(position, shell, 0, axes[0]);
    for (int i = 1; i < 3; i++)
        basis_complement(&(Basis){3, i, (double *)axes}, axes[i]);
    for (int i = 0; i < 3; i++) {
        toward_ball(position, shell, i + 1, toward);
        units[i][0] = vector_dot(toward, axes[1], 3);
        units[i][1] = vector_dot(toward, axes[2], 3);
        vector_normalise(units[i], 2);
    }
    Escape escape = escape_direction((double *)units, 2, flat);
    for (int i = 0; i < 3 && escape != ESCAPE_NO_MEMORY; i++)
        direction[i] = flat[0] * axes[1][i] + flat[1] * axes[2][i];
    return escape;
}

static bool plan_escape(const Position *position, const Shell *shell, Plan *plan, Error *error)
{
    int dim = position->space->dim;
    double direction[MAX_DIM];
    Escape escape = dim == 3 ? escape_on_great_circle(position, shell, direction)
                             : escape_in_full(position, shell, direction);
    if (escape == ESCAPE_NO_MEMORY)
        return FAIL_NO_MEMORY(error);
    plan->proof_case = escape == ESCAPE_FACET ? SURROUNDED : OPEN_SIDE;
    vector_scale(direction, shell->outer, dim);
    space_shift(position->space, shell->centre, direction, plan->point);
    return true;
}

static bool move(const Position *position, Plan *plan, UNUSED const Cancel *cancel, Error *error)
{
    size_t dim = position->space->dim;
    if (position->point_count <= dim)
        return poles_move(position, alice_epsilon(&alice_hemisphere_plus, position), plan, error);
    Shell shell;
    find_shell(position, &shell);
    if (position->point_count == dim + 1)
        return plan_escape(position, &shell, plan, error);
    plan->done = true;
    space_enclose(position->space, shell.centre, shell.inner, position->last_point, plan->point);
    return true;
}

static void annotate_shell(const Position *position, const Shell *shell, Explanation *explanation)
{
    const Space *space = position->space;
    annotations_add(&explanation->annotations, space, ANNOTATION_SPOT, "c", shell->centre, NULL);
    explanation_add_sphere(explanation, space, "S", shell->centre, shell->outer);
    if (space->dim != 3 || position->point_count == 4)
        return;
    double axis[3];
    Coord tip[3];
    toward_ball(position, shell, 0, axis);
    vector_scale(axis, shell->outer, 3);
    space_shift(space, shell->centre, axis, tip);
    annotations_add(&explanation->annotations, space, ANNOTATION_RING, "great circle",
                    shell->centre, tip);
}

static void explain(const Position *position, Explanation *explanation)
{
    size_t dim = position->space->dim, number = position->point_count;
    if (number <= dim + 1)
        poles_explain(position, alice_epsilon(&alice_hemisphere_plus, position), explanation);
    if (number <= dim)
        return;
    Shell shell;
    find_shell(position, &shell);
    const char *sphere = dim == 2 ? "circle" : "sphere";
    if (number == dim + 1) {
        /* The first sphere is used up, and would be taken for S. But a globe cannot be. */
        if (dim != 3)
            explanation->annotations.count = 0;
        explanation_say_next(
            explanation, "Her candidates now form the %s S around c: any one fits with the rest.",
            sphere);
    } else {
        explanation_say(
            explanation,
            "The %s S has radius %s, and %zu %ss cannot cover one above %s. p%zu is in a "
            "gap.",
            sphere, length_phrase(shell.outer).text, dim + 1, space_ball_noun(position->space),
            length_phrase(least_escape((int)dim)).text, number);
    }
    annotate_shell(position, &shell, explanation);
    if (number > dim + 1) {
        explanation_note(explanation, "radius of the rest", shell.inner);
        explanation_note(explanation, "radius of S", shell.outer);
        explanation_note(explanation, "radius of all", (shell.inner + shell.outer) / 2);
    }
}

/* The limit is where the sphere that she can afford shrinks to the one that Bob can cover. */
static EpsilonRange epsilon(int dim)
{
    return poles_epsilon(dim == 3 ? 0.02 : 0.25 / dim,
                         (2 - least_escape(dim)) * sqrt(dim / (dim - 1.0)) - 1);
}

const AliceType alice_hemisphere_plus = {
    .name = "hemisphere-plus",
    .title = "One more: d + 2 balls",
    .summary = "forces d + 2 balls, from dimension 2 on",
    .credit = "the paper's Theorem 3; ours for d > 3",
    .least_dim = 2,
    .most_dim = MAX_DIM,
    .first_dim = 3,
    .cases = cases,
    .case_count = COUNT_OF(cases),
    .target = 2,
    .target_per_dim = 1,
    .forces_target = true,
    .epsilon = epsilon,
    .move = move,
    .explain = explain,
};
