/* Some of the points of an array, and the exact measurements that are taken among them. */
#pragma once

#include "engine/geometry/space.h"
#include "engine/optimum/id_list.h"

typedef struct {
    const Space *space;
    const Coord *points;
    IdSpan chosen; /* with no items, the first `count` points */
} Selection;

static inline const Coord *selection_point(const Selection *selection, size_t i)
{
    size_t number = selection->chosen.items ? selection->chosen.items[i] : i;
    return selection->points + number * selection->space->dim;
}

/* Whether one ball can hold both points. */
static inline bool selection_in_reach(const Space *space, const Coord *a, const Coord *b)
{
    Space doubled = {space->kind, space->dim, 2 * space->radius};
    return space_covers(&doubled, a, b);
}

/* Twice the inner product of a - origin and b - origin, which makes it whole on the hexagonal
 * lattice too. It cannot overflow for points that are within four radii of each other. */
static inline Wide inner_twice(const Space *space, const Coord *origin, const Coord *a,
                               const Coord *b)
{
    Wide sum = 0;
    for (int i = 0; i < space->dim; i++)
        sum += (Wide)(a[i] - origin[i]) * (b[i] - origin[i]);
    if (space->kind != SPACE_HEX)
        return 2 * sum;
    return 2 * sum + (Wide)(a[0] - origin[0]) * (b[1] - origin[1]) +
           (Wide)(a[1] - origin[1]) * (b[0] - origin[0]);
}
