#include "engine/optimum/sweep.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "engine/optimum/fit/float_ball.h"

/* Enough for any points in the plane or in space. Far beyond, a search meets nearly every point. */
enum { BASE_STEPS = 400 * 1000 * 1000, STEPS_PER_POINT = 3000, STEPS_TO_SORT = 60 };
/* A ball stops growing once it has had to leave out so many points. */
enum { MOST_REFUSALS = 12 };

typedef struct {
    double distance;
    uint32_t number;
} Ranked;

typedef struct {
    const PointTree *tree;
    Effort effort;
    bool *done; /* by point */
    IdList near;
    Ranked *ranked;
    double *members; /* the offsets of the points in the growing ball */
    size_t ranked_capacity, member_capacity;
    FloatBall ball;
} Pass;

static void start_pass(Pass *pass)
{
    pass->effort.steps = BASE_STEPS + (int64_t)STEPS_PER_POINT * pass->tree->count;
    memset(pass->done, 0, pass->tree->count * sizeof *pass->done);
}

static bool find_points_apart(Pass *pass, bool *apart)
{
    start_pass(pass);
    for (uint32_t i = 0; i < pass->tree->count && effort_left(&pass->effort); i++) {
        if (pass->done[i])
            continue;
        apart[i] = true;
        if (!point_tree_within_reach(pass->tree, i, pass->done, &pass->near, &pass->effort))
            return false;
        for (size_t k = 0; k < pass->near.count; k++)
            pass->done[pass->near.items[k]] = true;
    }
    return true;
}

static int compare_ranked(const void *left, const void *right)
{
    const Ranked *a = left, *b = right;
    if (a->distance != b->distance)
        return a->distance < b->distance ? -1 : 1;
    return a->number < b->number ? -1 : 1;
}

static bool make_room(Pass *pass)
{
    size_t count = pass->near.count, size = pass->tree->space->dim * sizeof(double);
    return ARRAY_RESERVE(pass->ranked, pass->ranked_capacity, count) &&
           array_reserve(&pass->members, &pass->member_capacity, count + 1, size);
}

static void rank_nearest_first(Pass *pass, const Coord *seed)
{
    const Space *space = pass->tree->space;
    size_t count = pass->near.count;
    for (size_t i = 0; i < count; i++) {
        const Coord *point = point_tree_point(pass->tree, pass->near.items[i]);
        pass->ranked[i] = (Ranked){space_distance(space, seed, point), pass->near.items[i]};
    }
    effort_spend(&pass->effort, count * (STEPS_TO_SORT + 2 * space->dim));
    qsort(pass->ranked, count, sizeof *pass->ranked, compare_ranked);
}

/* Whether the ball can move so as to hold the newest of `count` members too. */
static bool stretch(Pass *pass, size_t count, double *centre)
{
    int dim = pass->ball.dim;
    const double *newest = pass->members + (count - 1) * dim;
    if (float_ball_within(newest, centre, dim, 1))
        return true;
    effort_spend(&pass->effort, count * dim);
    for (size_t i = 0; i + 1 < count; i++)
        if (!float_ball_within(newest, pass->members + i * dim, dim, 2))
            return false;
    if (!float_ball_enclose(&pass->ball, pass->members, count, &pass->effort)) {
        float_ball_forget(&pass->ball, pass->members, (uint32_t)count - 1);
        return false;
    }
    memcpy(centre, pass->ball.centre, dim * sizeof *centre);
    return true;
}

/* Finds a ball over the seed and many of the uncovered points near it. */
static void grow_ball(Pass *pass, const Coord *seed, Coord *ball)
{
    const Space *space = pass->tree->space;
    double centre[MAX_DIM];
    rank_nearest_first(pass, seed);
    memset(centre, 0, space->dim * sizeof *centre);
    memset(pass->members, 0, space->dim * sizeof *centre);
    pass->ball.count = 0;
    size_t count = 1, refusals = 0;
    for (size_t i = 0;
         i < pass->near.count && refusals < MOST_REFUSALS && effort_left(&pass->effort); i++) {
        const Coord *point = point_tree_point(pass->tree, pass->ranked[i].number);
        float_ball_offset(space, seed, point, pass->members + count * space->dim);
        if (stretch(pass, count + 1, centre))
            count++;
        else
            refusals++;
    }
    float_ball_place(space, seed, centre, ball);
    space_pull_in(space, ball, seed);
}

static bool add_grown_ball(Pass *pass, uint32_t seed, BallIndex *balls)
{
    const PointTree *tree = pass->tree;
    if (!point_tree_within_reach(tree, seed, pass->done, &pass->near, &pass->effort) ||
        !make_room(pass))
        return false;
    Coord ball[MAX_DIM];
    grow_ball(pass, point_tree_point(tree, seed), ball);
    for (size_t i = 0; i < pass->near.count; i++) {
        uint32_t number = pass->near.items[i];
        pass->done[number] = space_covers(tree->space, ball, point_tree_point(tree, number));
    }
    return ball_index_add(balls, ball);
}

/* When the steps run out, the rest of the balls are simply centred on their points. */
static bool cover_points(Pass *pass, Sweep *sweep)
{
    start_pass(pass);
    bool ok = true;
    for (uint32_t i = 0; ok && i < pass->tree->count; i++) {
        const Coord *point = point_tree_point(pass->tree, i);
        bool growing = effort_left(&pass->effort);
        if (cancel_requested(pass->effort.cancel))
            return false;
        if (pass->done[i] || (!growing && ball_index_find(sweep->balls, point) != NO_BALL))
            continue;
        sweep->opened[i] = true;
        ok = growing ? add_grown_ball(pass, i, sweep->balls) : ball_index_add(sweep->balls, point);
    }
    return ok;
}

bool sweep_run(Sweep *sweep, const PointTree *tree, const Cancel *cancel)
{
    *sweep = (Sweep){calloc(tree->count, sizeof(bool)), calloc(tree->count, sizeof(bool)),
                     ball_index_new(tree->space)};
    Pass pass = {.tree = tree, .effort.cancel = cancel};
    pass.done = calloc(tree->count, sizeof(bool));
    bool ok = sweep->apart && sweep->opened && sweep->balls && pass.done &&
              float_ball_init(&pass.ball, tree->space->dim, tree->count + 1) &&
              find_points_apart(&pass, sweep->apart) && cover_points(&pass, sweep);
    float_ball_clear(&pass.ball);
    id_list_clear(&pass.near);
    free(pass.done);
    free(pass.ranked);
    free(pass.members);
    return ok;
}

void sweep_clear(Sweep *sweep)
{
    free(sweep->apart);
    free(sweep->opened);
    ball_index_free(sweep->balls);
}
