/* Minimum set cover, by branch and bound. */
#pragma once

#include "engine/optimum/effort.h"
#include "engine/optimum/id_list.h"

typedef struct {
    size_t lower, upper;
    IdList labels; /* the `upper` sets of a cover, or none while that is the caller's own */
} SetCover;

/* Narrows the proved bounds in `best` until they meet or the effort runs out. Every element below
 * `element_count` is in some set, and each set is in rising order. False without memory. */
bool set_cover_solve(const IdLists *sets, uint32_t element_count, SetCover *best, Effort *effort);
