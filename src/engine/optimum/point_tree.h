/* The distinct points of a query, numbered in lexicographic order, in a k-d tree. */
#pragma once

#include "engine/optimum/effort.h"
#include "engine/optimum/selection.h"

typedef struct {
    Coord at;
    int axis;
} TreeCut;

typedef struct {
    const Space *space;
    Coord *points;
    uint32_t count;
    uint32_t *order; /* each node of the tree has a run of these, and its children a half each */
    TreeCut *cuts;   /* of node 1, the root; node n has children 2n and 2n + 1 */
} PointTree;

/* Sorts the points. False without memory or if cancelled; clear it either way. */
bool point_tree_init(PointTree *tree, const Selection *points, const Cancel *cancel);
/* Builds the tree, which point_tree_within_reach() needs. It fails likewise. */
bool point_tree_index(PointTree *tree, const Cancel *cancel);
void point_tree_clear(PointTree *tree);

static inline const Coord *point_tree_point(const PointTree *tree, uint32_t number)
{
    return tree->points + (size_t)number * tree->space->dim;
}

static inline Selection point_tree_select(const PointTree *tree, IdSpan chosen)
{
    return (Selection){tree->space, tree->points, chosen};
}

/* Lists the points that could share a ball with this one, itself among them, but for those with a
 * mark in `skip`, which may be NULL. False without memory. */
bool point_tree_within_reach(const PointTree *tree, uint32_t number, const bool *skip,
                             IdList *found, Effort *effort);
