#include "engine/optimum/clustering.h"

#include "engine/optimum/candidate_sets.h"
#include "engine/optimum/fit/fit.h"
#include "engine/optimum/point_tree.h"
#include "engine/optimum/set_cover/set_cover.h"

enum { STEPS_TO_INDEX = 200 };

static bool list_candidates(const Selection *points, IdLists *sets, Effort *effort)
{
    PointTree tree;
    IdList near = {0};
    bool ok = point_tree_init(&tree, points, effort->cancel) &&
              point_tree_index(&tree, effort->cancel) && id_list_reserve(&sets->ends, tree.count);
    effort_spend(effort, STEPS_TO_INDEX * points->chosen.count);
    for (uint32_t i = 0; ok && i < tree.count && effort_left(effort); i++) {
        ok = point_tree_within_reach(&tree, i, NULL, &near, effort);
        id_list_sort(&near);
        if (ok && points->space->dim == 2)
            ok = candidate_sets_in_plane(points, i, id_list_span(&near), sets, effort);
        else if (ok)
            ok = candidate_sets_in_space(points, i, id_list_span(&near), sets, effort);
    }
    id_list_clear(&near);
    point_tree_clear(&tree);
    return ok;
}

static bool keep_clusters(const Selection *points, const IdLists *sets, IdSpan labels,
                          IdLists *clusters)
{
    id_lists_clear(clusters);
    for (size_t i = 0; i < labels.count; i++) {
        IdSpan set = id_lists_get(sets, labels.items[i]);
        for (size_t k = 0; k < set.count; k++)
            if (!id_list_add(&clusters->items, points->chosen.items[set.items[k]]))
                return false;
        if (!id_lists_close(clusters))
            return false;
    }
    return true;
}

bool clustering_narrow(const Selection *points, Clustering *best, Effort *effort)
{
    IdLists sets = {0};
    SetCover cover = {.lower = best->lower, .upper = best->upper};
    bool ok = list_candidates(points, &sets, effort);
    if (ok && effort_left(effort))
        ok = set_cover_solve(&sets, (uint32_t)points->chosen.count, &cover, effort);
    if (ok && cover.labels.count > 0)
        ok = keep_clusters(points, &sets, id_list_span(&cover.labels), &best->clusters);
    best->lower = cover.lower;
    best->upper = cover.upper;
    id_list_clear(&cover.labels);
    id_lists_clear(&sets);
    return ok;
}

bool clustering_add_balls(const Selection *points, const Clustering *best, Witness *cover,
                          Effort *effort)
{
    Selection cluster = *points;
    for (uint32_t i = 0; i < id_lists_count(&best->clusters); i++) {
        RationalPoint *centre;
        cluster.chosen = id_lists_get(&best->clusters, i);
        if (fit_one_ball(&cluster, effort, &centre) != FIT_YES ||
            !witness_add_rational(cover, centre, NULL))
            return false;
    }
    return true;
}
