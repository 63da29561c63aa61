#include "engine/optimum/refine.h"

#include <stdlib.h>

#include "engine/optimum/groups.h"
#include "engine/optimum/subsample.h"
#include "engine/optimum/sweep.h"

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
    const PointTree *tree;
    const Sweep *sweep;
    size_t lower;
    Witness *cover;
    Effort effort;
    bool *replaced; /* by point: its group has a better cover than the sweep's */
} Refinement;

static size_t count_marked(const bool *marks, IdSpan points)
{
    size_t count = 0;
    for (size_t i = 0; i < points.count; i++)
        count += marks[points.items[i]];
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
    Selection points = point_tree_select(refinement->tree, task.points);
    if (task.upper <= MOST_BALLS_TO_SAMPLE && (!task.sparse || points.space->dim > 2)) {
        Effort part = effort_lend(effort, task.sparse ? effort->steps / 2 : effort->steps);
        if (!subsample_narrow(&points, refinement->sweep->apart, best, &part))
            return false;
        effort_reclaim(effort, part);
    }
    return !task.sparse || best->lower == best->upper || clustering_narrow(&points, best, effort);
}

static bool narrow_group(Refinement *refinement, Task task, int64_t steps)
{
    Selection points = point_tree_select(refinement->tree, task.points);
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
        tasks[count] = (Task){points, count_marked(refinement->sweep->apart, points),
                              count_marked(refinement->sweep->opened, points), sparse};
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
    for (uint32_t i = 0; i < refinement->tree->count; i++) {
        refinement->lower += refinement->sweep->apart[i];
        if (!refinement->sweep->opened[i])
            continue;
        if (!refinement->replaced[i] && !witness_add(refinement->cover, ball, NULL))
            return false;
        ball += refinement->tree->space->dim;
    }
    return true;
}

bool refine_solve(const PointTree *tree, bool unlimited, size_t *lower, Witness *cover,
                  const Cancel *cancel)
{
    Sweep sweep = {0};
    Groups groups = {0};
    Effort grouping = {GROUPING_STEPS, cancel};
    Refinement refinement = {
        .tree = tree,
        .sweep = &sweep,
        .cover = cover,
        .effort = {unlimited ? EFFORT_UNLIMITED : NARROWING_STEPS, cancel},
        .replaced = calloc(tree->count, sizeof(bool)),
    };
    bool ok = refinement.replaced && sweep_run(&sweep, tree, cancel) &&
              groups_find(&groups, tree, &grouping) && narrow_groups(&refinement, &groups) &&
              keep_other_balls(&refinement);
    *lower = refinement.lower;
    free(refinement.replaced);
    groups_clear(&groups);
    sweep_clear(&sweep);
    return ok;
}
