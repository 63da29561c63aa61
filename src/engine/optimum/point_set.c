#include "engine/optimum/point_set.h"

#include <stdlib.h>

enum { STEPS_PER_LEAF = 48 }; /* to reach it; each axis of its points costs a few more */

/* qsort() passes no context, and systems disagree on the arguments of qsort_r(). */
static _Thread_local int sorted_dim;

static int compare_points(const void *left, const void *right)
{
    const Coord *a = left, *b = right;
    for (int i = 0; i < sorted_dim; i++)
        if (a[i] != b[i])
            return a[i] < b[i] ? -1 : 1;
    return 0;
}

bool point_set_init(PointSet *set, const Selection *points, const Cancel *cancel)
{
    const Space *space = points->space;
    int dim = space->dim;
    size_t count = points->chosen.count, size = dim * sizeof(Coord);
    *set = (PointSet){.space = space, .points = calloc(count, size)};
    if (!set->points)
        return false;
    for (size_t i = 0; i < count; i++)
        space_copy_point(space, selection_point(points, i), set->points + i * dim);
    sorted_dim = dim;
    qsort(set->points, count, size, compare_points);
    for (uint32_t i = 0; i < count; i++) {
        const Coord *point = point_set_point(set, i);
        if (i == 0 || !space_same_point(space, point, point_set_point(set, set->count - 1)))
            space_copy_point(space, point, set->points + (size_t)set->count++ * dim);
    }
    if (dim > 1 && !cancel_requested(cancel))
        set->tree = ball_tree_new(&(BallList){*space, set->points, set->count});
    return (dim == 1 || set->tree) && !cancel_requested(cancel);
}

void point_set_clear(PointSet *set)
{
    free(set->points);
    ball_tree_free(set->tree);
}

typedef struct {
    BallList reaches; /* of twice the radius */
    const Coord *point;
    const bool *skip;
    IdList *found;
    Effort *effort;
} Gathering;

/* Only a lack of memory ends the search. */
static bool gather(void *context, const uint32_t *numbers, uint32_t count)
{
    const Gathering *near = context;
    effort_spend(near->effort, STEPS_PER_LEAF + 6 * near->reaches.space.dim);
    for (uint32_t i = 0; i < count; i++)
        if (!(near->skip && near->skip[numbers[i]]) &&
            ball_list_covers(&near->reaches, numbers[i], near->point) &&
            !id_list_add(near->found, numbers[i]))
            return true;
    return false;
}

bool point_set_within_reach(const PointSet *set, uint32_t number, const bool *skip, IdList *found,
                            Effort *effort)
{
    BallList reaches = {space_with_radius(set->space, 2 * set->space->radius), set->points,
                        set->count};
    Gathering near = {reaches, point_set_point(set, number), skip, found, effort};
    found->count = 0;
    return !ball_tree_search(set->tree, &reaches.space, near.point, gather, &near);
}
