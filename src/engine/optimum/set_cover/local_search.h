/* Small set covers by local search. It swaps one set at a time, and an element that stays
 * uncovered grows in weight until some swap takes it in. */
#pragma once

#include "engine/optimum/set_cover/set_family.h"

typedef struct {
    size_t lower, upper;
    IdList labels; /* the `upper` sets of a cover, or none while that is the caller's own */
} SetCover;

/* Lowers `best->upper` if it can in so many swaps. Every element has a set. False without
 * memory. */
bool local_search_improve(const SetFamily *family, SetCover *best, size_t swaps, Effort *effort);
