/* Turns covering by balls into set cover. Each set listed fits in a ball, and when every point has
 * had its turn as `first`, whatever fits in a ball lies within one of them. */
#pragma once

#include "engine/optimum/effort.h"
#include "engine/optimum/selection.h"

/* The points are distinct, and are numbered by their place in the selection. `near` lists those
 * within reach of `first`, itself included, in rising order. The sets are complete only if effort
 * is left. False without memory or if cancelled. */
bool candidate_sets_in_plane(const Selection *points, uint32_t first, IdSpan near, IdLists *sets,
                             Effort *effort);
/* The same in any dimension, and much more slowly. */
bool candidate_sets_in_space(const Selection *points, uint32_t first, IdSpan near, IdLists *sets,
                             Effort *effort);
