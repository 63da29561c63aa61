/* 2^d cubes with the maximum norm (docs/proofs/cubes.md). The bound is Dumitrescu and Toth's; these
 * coordinates are ours.
 *
 * Alice keeps a cube of centres, any of which would still cover all her points. Around its middle
 * lie 2^d corners, over 2 apart, so each cube of Bob's is near at most one. She plays the one that
 * is farthest from them all, and keeps the centres that cover it too. */
#include "base/unused.h"
#include "engine/alice/alice.h"
#include "engine/geometry/max_norm.h"

/* In dimension 5 her margin would fall below one step of the grid. */
enum { MOST_DIM = 4 };

typedef struct {
    Coord middle[MOST_DIM], half_side;
    Coord margin; /* her next corners are this much more than 1 from the middle */
} Centres;

/* The last point may use up all the room that is left. */
static Centres centres_after(const Position *position, size_t points)
{
    int dim = position->space->dim;
    Centres centres = {.half_side = COORD_ONE};
    for (size_t i = 1;; i++) {
        bool is_last = i + 1 == max_norm_corners(dim);
        centres.margin = is_last ? centres.half_side : centres.half_side / 4;
        if (i >= points)
            return centres;
        Coord kept = (centres.half_side - centres.margin) / 2, shift = centres.half_side - kept;
        for (int axis = 0; axis < dim; axis++)
            centres.middle[axis] +=
                position_point(position, i)[axis] > centres.middle[axis] ? shift : -shift;
        centres.half_side = kept;
    }
}

/* Each bit of `number` gives the side on one axis. */
static const Coord *find_corner(const Centres *centres, int dim, size_t number, Coord *corner)
{
    for (int axis = 0; axis < dim; axis++)
        corner[axis] =
            centres->middle[axis] + (number >> axis & 1 ? -1 : 1) * (COORD_ONE + centres->margin);
    return corner;
}

static bool move(const Position *position, Plan *plan, UNUSED const Cancel *cancel,
                 UNUSED Error *error)
{
    const Space *space = position->space;
    Centres centres = centres_after(position, position->point_count);
    plan->done = position->point_count >= max_norm_corners(space->dim);
    space_copy_point(space, centres.middle, plan->point);
    if (plan->done || position->point_count == 0)
        return true;
    /* A clearance is a whole number of steps here, so these comparisons are exact. */
    double most = -1;
    for (size_t i = 0; i < max_norm_corners(space->dim); i++) {
        Coord corner[MOST_DIM];
        double clearance =
            position_clearance(position, find_corner(&centres, space->dim, i, corner), NULL);
        if (clearance > most) {
            most = clearance;
            space_copy_point(space, corner, plan->point);
        }
    }
    return true;
}

/* A flat picture holds the corners to come. A section would miss those, so it gets the ones that
 * the last point was among. */
static void show_corners(const Position *position, Explanation *explanation)
{
    static const char *const names[][4] = {{"right", "left"}, {"NE", "NW", "SE", "SW"}};
    const Space *space = position->space;
    size_t count = max_norm_corners(space->dim), points = position->point_count - (space->dim > 2);
    if (points == 0 || points == count)
        return;
    Centres centres = centres_after(position, points);
    for (size_t i = 0; i < count; i++) {
        Coord corner[MOST_DIM];
        annotations_add(&explanation->annotations, space, ANNOTATION_CANDIDATE,
                        space->dim > 2 ? "" : names[space->dim - 1][i],
                        find_corner(&centres, space->dim, i, corner), NULL);
    }
    if (space->dim == 2)
        annotations_add(&explanation->annotations, space, ANNOTATION_CIRCLE, "", centres.middle,
                        NULL)
            ->number = coord_to_double(COORD_ONE + centres.margin);
}

static void explain(const Position *position, Explanation *explanation)
{
    size_t number = position->point_count, count = max_norm_corners(position->space->dim);
    const char *noun = space_ball_noun(position->space);
    Centres centres = centres_after(position, number);
    if (number == 1)
        explanation_say(explanation, "Alice opens at the origin.");
    else
        explanation_say(
            explanation,
            "She had %zu corners, and Bob only %zu %s%s. p%zu is the corner farthest from him.",
            count, number - 1, noun, text_plural(number - 1), number);
    if (number < count)
        explanation_say_next(explanation,
                             "Her next %zu corners are more than 2 apart: no %s covers two. Any "
                             "one fits with her points.",
                             count, noun);
    explanation_note(explanation, "side of her centres", coord_to_double(2 * centres.half_side));
    explanation_note(explanation, "points to come", (double)(count - number));
    show_corners(position, explanation);
}

const AliceType alice_corners = {
    .name = "corners",
    .title = "Corners, in the maximum norm",
    .summary = "forces 2^d squares or cubes, with the maximum norm",
    .credit = "Dumitrescu and Toth; our coordinates",
    .space = SPACE_MAX,
    .least_dim = 1,
    .most_dim = MOST_DIM,
    .first_dim = 2,
    .target = 1,
    .target_doubles = true,
    .forces_target = true,
    .move = move,
    .explain = explain,
};
