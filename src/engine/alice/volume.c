/* Three balls by the earlier volume argument (Charikar, Chekuri, Feder and Motwani; Table 1 of the
 * paper). t unit balls cannot cover a ball of radius above t^(1/d), so there is an uncovered point
 * about that far from the centre of Alice's points. Taking it in grows their radius from R to
 * (R + t^(1/d)) / 2, which for t = 3 would be over 1. */
#include <math.h>

#include "base/unused.h"
#include "engine/alice/alice.h"
#include "engine/geometry/vector.h"

/* Against a centred first ball the argument needs "a little over 1". This much can be seen. */
#define VISIBLE_GAP 0.06
/* C libraries differ in the last bit of cbrt(2). Her released games were played with this one. */
#define CUBE_ROOT_OF_2 1.2599210498948734

typedef struct {
    Coord centre[3];
    double radius;
} Hull;

/* A ball around the first `count` points, grown point by point as in the recurrence. */
static Hull hull_of(const Position *position, size_t count)
{
    Hull hull = {{0}, 0};
    for (size_t i = 1; i < count; i++) {
        const Coord *point = position_point(position, i);
        double distance = space_distance(position->space, hull.centre, point);
        space_enclose(position->space, hull.centre, hull.radius, point, hull.centre);
        hull.radius = (hull.radius + distance) / 2;
    }
    return hull;
}

/* t^(1/d), for Bob's one or two balls. */
static double coverable_radius(const Position *position)
{
    if (position->ball_count == 1)
        return 1;
    return position->space->dim == 2 ? M_SQRT2 : CUBE_ROOT_OF_2;
}

/* A direction at a right angle or more to each of Bob's one or two centres. */
static void away_from_balls(const Position *position, const Coord *centre, double *direction)
{
    int dim = position->space->dim;
    double unit[3];
    for (size_t i = 0; i < position->ball_count; i++) {
        space_offset(position->space, position_ball(position, i), centre, unit);
        vector_normalise(unit, dim);
        vector_add_scaled(direction, 1, unit, dim);
    }
    if (vector_normalise(direction, dim) < 1e-6)
        basis_complement(&(Basis){dim, 1, unit}, direction);
}

static bool move(const Position *position, Plan *plan, UNUSED const Cancel *cancel,
                 UNUSED Error *error)
{
    const Space *space = position->space;
    Hull hull = hull_of(position, position->point_count);
    plan->done = position->point_count >= 3;
    space_copy_point(space, hull.centre, plan->point);
    if (plan->done || position->point_count == 0)
        return true;
    double direction[3] = {0};
    away_from_balls(position, hull.centre, direction);
    double past_rim = 1 + VISIBLE_GAP - space_distance(space, hull.centre, position->last_ball);
    vector_scale(direction, fmax(coverable_radius(position), past_rim), space->dim);
    space_shift(space, hull.centre, direction, plan->point);
    return true;
}

static void explain(const Position *position, Explanation *explanation)
{
    const Space *space = position->space;
    size_t count = position->point_count, balls = position->ball_count;
    if (count == 1) {
        explanation_say(explanation, "Alice opens at the origin.");
        return;
    }
    Hull before = hull_of(position, count - 1);
    double reach = space_distance(space, before.centre, position->last_point);
    explanation_say(explanation,
                    "%s %s%s cannot fill the %s of radius %s around %s. p%zu is in a gap.",
                    balls == 1 ? "One" : "Two", space_ball_noun(space), balls == 1 ? "" : "s",
                    space->dim == 2 ? "circle" : "sphere", length_phrase(reach).text,
                    count == 2 ? "p1" : "m, the middle of p1 and p2", count);
    explanation_say_next(explanation, "Her points now fit in radius %s.",
                         length_phrase(hull_of(position, count).radius).text);
    explanation_add_sphere(explanation, space, "", before.centre, reach);
    if (count > 2)
        annotations_add(&explanation->annotations, space, ANNOTATION_SPOT, "m", before.centre,
                        NULL);
}

const AliceType alice_volume = {
    .name = "volume",
    .title = "Three by volume",
    .summary = "forces 3 by the earlier volume argument",
    .credit = "Charikar et al.; the paper's Table 1",
    .least_dim = 2,
    .most_dim = 3,
    .target = 3,
    .forces_target = true,
    .move = move,
    .explain = explain,
};
