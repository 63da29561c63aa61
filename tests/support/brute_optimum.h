/* OPT by trying everything, in fractions, sharing no method with src/engine/optimum. */
#pragma once

#include "engine/geometry/space.h"

enum { BRUTE_MAX_POINTS = 16, BRUTE_MAX_DIM = 6 };

size_t brute_optimum(const Space *space, const Coord *points, size_t count);
/* The fewest of these bit sets that hold all of the first `bit_count`. */
size_t brute_set_cover(const uint32_t *sets, size_t set_count, size_t bit_count);
