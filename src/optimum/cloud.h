/* The distinct points of a query, numbered in lexicographic order, in a k-d tree. */
#pragma once

#include "optimum/effort.h"
#include "optimum/selection.h"

typedef struct {
    Coord at;
    int axis;
} Cut;

typedef struct {
    const Space *space;
    Coord *points;
    uint32_t count;
    uint32_t *order; /* each node of the tree has a run of these, and its children a half each */
    Cut *cuts;       /* of node 1, the root; node n has children 2n and 2n + 1 */
} Cloud;

/* Sorts the points. False without memory or if cancelled; clear it either way. */
bool cloud_init(Cloud *cloud, const Selection *points, const Cancel *cancel);
/* Builds the tree, which cloud_within_reach() needs. It fails likewise. */
bool cloud_index(Cloud *cloud, const Cancel *cancel);
void cloud_clear(Cloud *cloud);

static inline const Coord *cloud_point(const Cloud *cloud, uint32_t number)
{
    return cloud->points + (size_t)number * cloud->space->dim;
}

static inline Selection cloud_select(const Cloud *cloud, Span chosen)
{
    return (Selection){cloud->space, cloud->points, chosen};
}

/* Lists the points that could share a ball with this one, itself among them, but for those with a
 * mark in `skip`, which may be NULL. False without memory. */
bool cloud_within_reach(const Cloud *cloud, uint32_t number, const bool *skip, Numbers *found,
                        Effort *effort);
