/* Some of the points of an array. */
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
