/* Minimum set cover, by branch and bound. */
#pragma once

#include "engine/optimum/set_cover/local_search.h"

/* Narrows the proved bounds in `best` until they meet or the effort runs out. Every element below
 * `element_count` is in some set, and each set is in rising order. False without memory. */
bool set_cover_solve(const IdLists *sets, uint32_t element_count, SetCover *best, Effort *effort);
