/* The distinct points of a query, numbered in lexicographic order, and which are near which. */
#pragma once

#include "engine/geometry/ball_tree.h"
#include "engine/optimum/effort.h"
#include "engine/optimum/selection.h"

typedef struct {
    const Space *space;
    Coord *points;
    uint32_t count;
    BallTree *tree; /* of balls around the points; none on the line */
} PointSet;

/* False without memory or if cancelled; clear it either way. */
bool point_set_init(PointSet *set, const Selection *points, const Cancel *cancel);
void point_set_clear(PointSet *set);

static inline const Coord *point_set_point(const PointSet *set, uint32_t number)
{
    return set->points + (size_t)number * set->space->dim;
}

/* Lists the points that could share a ball with this one, itself among them, but for those that are
 * true in `skip`, which may be NULL. False without memory. */
bool point_set_within_reach(const PointSet *set, uint32_t number, const bool *skip, IdList *found,
                            Effort *effort);
