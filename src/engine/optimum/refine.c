/* Bounds on OPT, from quick and loose to slow and tight.
 *
 * First a sweep: two greedy passes in lexicographic order. Points that are pairwise out of reach
 * each need a ball, and growing a ball around each uncovered point gives a cover.
 *
 * Then groups: points are in one group if a chain of points, each within reach of the next, joins
 * them. No ball serves two groups, so OPT is the sum of theirs, and so are the sweep's bounds.
 *
 * Last, each group whose two bounds differ is narrowed as a set cover problem (clustering.h). Both
 * bounds are proved at every moment, so running out of steps only leaves a wider interval. */
#include "engine/optimum/refine.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "engine/geometry/ball_index.h"
#include "engine/geometry/max_norm.h"
#include "engine/optimum/clustering.h"
#include "engine/optimum/fit/float_ball.h"
#include "engine/optimum/point_set.h"

typedef struct {
    bool *apart;  /* by point: no ball holds two of these, so they are a lower bound */
    bool *opened; /* by point: it was still uncovered at its turn, and so has the next ball */
    BallIndex *balls;
} Sweep;

/* Enough for any points in the plane or in space. Far beyond, a search meets nearly every point. */
enum { BASE_STEPS = 400 * 1000 * 1000, STEPS_PER_POINT = 3000, STEPS_TO_SORT = 60 };
/* A ball stops growing once it has had to leave out so many points. */
enum { MOST_REFUSALS = 12 };

typedef struct {
    double distance;
    uint32_t number;
} Ranked;

typedef struct {
    const PointSet *set;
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
    pass->effort.steps = BASE_STEPS + (int64_t)STEPS_PER_POINT * pass->set->count;
    memset(pass->done, 0, pass->set->count * sizeof *pass->done);
}

static bool find_points_apart(Pass *pass, bool *apart)
{
    start_pass(pass);
    for (uint32_t i = 0; i < pass->set->count && effort_left(&pass->effort); i++) {
        if (pass->done[i])
            continue;
        apart[i] = true;
        if (!point_set_within_reach(pass->set, i, pass->done, &pass->near, &pass->effort))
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
    size_t count = pass->near.count, size = pass->set->space->dim * sizeof(double);
    return ARRAY_RESERVE(pass->ranked, pass->ranked_capacity, count) &&
           array_reserve(&pass->members, &pass->member_capacity, count + 1, size);
}

static void rank_nearest_first(Pass *pass, const Coord *seed)
{
    const Space *space = pass->set->space;
    size_t count = pass->near.count;
    for (size_t i = 0; i < count; i++) {
        const Coord *point = point_set_point(pass->set, pass->near.items[i]);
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
    const Space *space = pass->set->space;
    double centre[MAX_DIM];
    memset(centre, 0, space->dim * sizeof *centre);
    memset(pass->members, 0, space->dim * sizeof *centre);
    pass->ball.count = 0;
    size_t count = 1, refusals = 0;
    for (size_t i = 0;
         i < pass->near.count && refusals < MOST_REFUSALS && effort_left(&pass->effort); i++) {
        const Coord *point = point_set_point(pass->set, pass->ranked[i].number);
        float_ball_offset(space, seed, point, pass->members + count * space->dim);
        if (stretch(pass, count + 1, centre))
            count++;
        else
            refusals++;
    }
    float_ball_place(space, seed, centre, ball);
    space_pull_in(space, ball, seed);
}

static void grow_cube(const Pass *pass, const Coord *seed, Coord *centre)
{
    const PointSet *set = pass->set;
    Extent extent;
    extent_start(&extent, set->space, seed);
    for (size_t i = 0; i < pass->near.count; i++)
        extent_add(&extent, set->space, point_set_point(set, pass->ranked[i].number));
    extent_middle(&extent, set->space, centre);
}

static bool add_grown_ball(Pass *pass, uint32_t seed, BallIndex *balls)
{
    const PointSet *set = pass->set;
    if (!point_set_within_reach(set, seed, pass->done, &pass->near, &pass->effort) ||
        !make_room(pass))
        return false;
    Coord ball[MAX_DIM];
    rank_nearest_first(pass, point_set_point(set, seed));
    if (space_is_round(set->space))
        grow_ball(pass, point_set_point(set, seed), ball);
    else
        grow_cube(pass, point_set_point(set, seed), ball);
    for (size_t i = 0; i < pass->near.count; i++) {
        uint32_t number = pass->near.items[i];
        pass->done[number] = space_covers(set->space, ball, point_set_point(set, number));
    }
    return ball_index_add(balls, ball);
}

/* When the steps run out, the rest of the balls are simply centred on their points. */
static bool cover_points(Pass *pass, Sweep *sweep)
{
    start_pass(pass);
    bool ok = true;
    for (uint32_t i = 0; ok && i < pass->set->count; i++) {
        const Coord *point = point_set_point(pass->set, i);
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

/* False without memory or if cancelled. */
static bool run_sweep(Sweep *sweep, const PointSet *set, const Cancel *cancel)
{
    *sweep = (Sweep){calloc(set->count, sizeof(bool)), calloc(set->count, sizeof(bool)),
                     ball_index_new(set->space)};
    Pass pass = {.set = set, .effort.cancel = cancel};
    pass.done = calloc(set->count, sizeof(bool));
    bool ok = sweep->apart && sweep->opened && sweep->balls && pass.done &&
              float_ball_init(&pass.ball, set->space->dim, set->count + 1) &&
              find_points_apart(&pass, sweep->apart) && cover_points(&pass, sweep);
    float_ball_clear(&pass.ball);
    id_list_clear(&pass.near);
    free(pass.done);
    free(pass.ranked);
    free(pass.members);
    return ok;
}

typedef struct {
    IdLists sparse; /* groups of two or more, with few enough neighbours to list their candidates */
    IdList rest;    /* the points of crowded groups, and of any that the effort did not reach */
} Groups;

enum { UNSEEN, GROUPED, SET_ASIDE };

/* A group is crowded if its points' counts of neighbours, squared, add up to more than this. */
enum { MOST_CROWDING = 16 * 1000 * 1000 };

typedef struct {
    const PointSet *set;
    Effort *effort;
    unsigned char *states;
    IdList group, near;
    bool complete; /* nothing that was set aside has been met */
} Flood;

static bool spread_from(Flood *flood, uint32_t number)
{
    if (!point_set_within_reach(flood->set, number, NULL, &flood->near, flood->effort))
        return false;
    for (size_t i = 0; i < flood->near.count; i++) {
        uint32_t other = flood->near.items[i];
        if (flood->states[other] == SET_ASIDE)
            flood->complete = false;
        if (flood->states[other] != UNSEEN)
            continue;
        flood->states[other] = GROUPED;
        if (!id_list_add(&flood->group, other))
            return false;
    }
    return true;
}

/* A group that is crowded is given up, and so is whatever touches it later. */
static bool flood_group(Flood *flood, uint32_t seed)
{
    flood->group.count = 0;
    flood->complete = true;
    flood->states[seed] = GROUPED;
    bool ok = id_list_add(&flood->group, seed);
    size_t crowding = 0;
    for (size_t i = 0; ok && flood->complete && i < flood->group.count; i++) {
        ok = spread_from(flood, flood->group.items[i]);
        crowding += flood->near.count * flood->near.count;
        if (crowding > MOST_CROWDING || !effort_left(flood->effort))
            flood->complete = false;
    }
    for (size_t i = 0; !flood->complete && i < flood->group.count; i++)
        flood->states[flood->group.items[i]] = SET_ASIDE;
    return ok;
}

/* Every list is in rising order. False without memory. */
static bool find_groups(Groups *groups, const PointSet *set, Effort *effort)
{
    Flood flood = {.set = set, .effort = effort, .states = calloc(set->count, 1)};
    bool ok = flood.states != NULL;
    for (uint32_t seed = 0; ok && seed < set->count && effort_left(effort); seed++) {
        if (flood.states[seed] != UNSEEN)
            continue;
        ok = flood_group(&flood, seed);
        if (ok && flood.complete && flood.group.count > 1) {
            id_list_sort(&flood.group);
            ok = id_lists_add(&groups->sparse, id_list_span(&flood.group));
        }
    }
    for (uint32_t i = 0; ok && i < set->count; i++)
        ok = flood.states[i] == GROUPED || id_list_add(&groups->rest, i);
    free(flood.states);
    id_list_clear(&flood.group);
    id_list_clear(&flood.near);
    return ok;
}

enum {
    GROUPING_STEPS = 100 * 1000 * 1000,
    NARROWING_STEPS = 300 * 1000 * 1000,
    MOST_BALLS_TO_SAMPLE = 200, /* with more, the steps run out before a sample proves much */
    MOST_SHARERS = 8,
};

typedef struct {
    IdSpan points;
    size_t lower, upper; /* the sweep's */
    bool sparse;
} Task;

typedef struct {
    const PointSet *set;
    const Sweep *sweep;
    size_t lower;
    Witness *cover;
    Effort effort;
    bool *replaced; /* by point: its group has a better cover than the sweep's */
} Refinement;

static size_t count_true(const bool *flags, IdSpan points)
{
    size_t count = 0;
    for (size_t i = 0; i < points.count; i++)
        count += flags[points.items[i]];
    return count;
}

static int compare_tasks(const void *left, const void *right)
{
    IdSpan a = ((const Task *)left)->points, b = ((const Task *)right)->points;
    if (a.count != b.count)
        return a.count < b.count ? -1 : 1;
    return a.items[0] < b.items[0] ? -1 : 1;
}

/* Beyond the plane even a sparse group may have too many candidates, so a sample goes first. */
static bool narrow(const Refinement *refinement, Task task, Clustering *best, Effort *effort)
{
    Selection points = {refinement->set->space, refinement->set->points, task.points};
    if (task.upper <= MOST_BALLS_TO_SAMPLE && (!task.sparse || points.space->dim > 2)) {
        Effort part = effort_lend(effort, task.sparse ? effort->steps / 2 : effort->steps);
        if (!clustering_narrow_by_sample(&points, refinement->sweep->apart, best, &part))
            return false;
        effort_reclaim(effort, part);
    }
    return !task.sparse || best->lower == best->upper || clustering_narrow(&points, best, effort);
}

static bool narrow_group(Refinement *refinement, Task task, int64_t steps)
{
    Selection points = {refinement->set->space, refinement->set->points, task.points};
    Clustering best = {.lower = task.lower, .upper = task.upper};
    Effort part = effort_lend(&refinement->effort, steps);
    bool ok = narrow(refinement, task, &best, &part) &&
              clustering_add_balls(&points, &best, refinement->cover, &part);
    effort_reclaim(&refinement->effort, part);
    refinement->lower += best.lower - task.lower;
    for (size_t i = 0; i < task.points.count; i++)
        refinement->replaced[task.points.items[i]] = best.upper < task.upper;
    id_lists_clear(&best.clusters);
    return ok;
}

/* Small groups go first, as they gain most for a step. None may take all from those after it. */
static bool narrow_groups(Refinement *refinement, const Groups *groups)
{
    uint32_t sparse_count = id_lists_count(&groups->sparse);
    Task *tasks = calloc(sparse_count + 1, sizeof *tasks);
    if (!tasks)
        return false;
    size_t count = 0;
    for (uint32_t i = 0; i <= sparse_count; i++) {
        bool sparse = i < sparse_count;
        IdSpan points = sparse ? id_lists_get(&groups->sparse, i) : id_list_span(&groups->rest);
        tasks[count] = (Task){points, count_true(refinement->sweep->apart, points),
                              count_true(refinement->sweep->opened, points), sparse};
        count += tasks[count].lower < tasks[count].upper;
    }
    qsort(tasks, count, sizeof *tasks, compare_tasks);
    bool ok = true;
    for (size_t i = 0; ok && i < count && effort_left(&refinement->effort); i++) {
        int64_t sharers = count - i < MOST_SHARERS ? (int64_t)(count - i) : MOST_SHARERS;
        ok = narrow_group(refinement, tasks[i], refinement->effort.steps / sharers);
    }
    free(tasks);
    return ok;
}

static bool keep_other_balls(Refinement *refinement)
{
    const Coord *ball = ball_index_centres(refinement->sweep->balls);
    for (uint32_t i = 0; i < refinement->set->count; i++) {
        refinement->lower += refinement->sweep->apart[i];
        if (!refinement->sweep->opened[i])
            continue;
        if (!refinement->replaced[i] && !witness_add(refinement->cover, ball, NULL))
            return false;
        ball += refinement->set->space->dim;
    }
    return true;
}

bool refine_solve(const PointSet *set, bool unlimited, size_t *lower, Witness *cover,
                  const Cancel *cancel)
{
    Sweep sweep = {0};
    Groups groups = {0};
    Effort grouping = {GROUPING_STEPS, cancel};
    Refinement refinement = {
        .set = set,
        .sweep = &sweep,
        .cover = cover,
        .effort = {unlimited ? EFFORT_UNLIMITED : NARROWING_STEPS, cancel},
        .replaced = calloc(set->count, sizeof(bool)),
    };
    bool ok = refinement.replaced && run_sweep(&sweep, set, cancel) &&
              find_groups(&groups, set, &grouping) && narrow_groups(&refinement, &groups) &&
              keep_other_balls(&refinement);
    *lower = refinement.lower;
    free(refinement.replaced);
    id_lists_clear(&groups.sparse);
    id_list_clear(&groups.rest);
    free(sweep.apart);
    free(sweep.opened);
    ball_index_free(sweep.balls);
    return ok;
}
