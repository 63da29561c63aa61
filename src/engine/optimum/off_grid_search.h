/* Finds a ball over a point, among balls whose centres lie between grid values. */
#pragma once

#include "engine/optimum/rational.h"

/* A centre that misses a point by less than its rounding costs a test in long numbers. Without a
 * limit, a small file could ask for one between each of its points and each of its centres. */
#define MOST_NEAR_MISSES 100

typedef enum {
    OFF_GRID_UNCOVERED,
    OFF_GRID_COVERED,
    OFF_GRID_TOO_MANY_MISSES,
    OFF_GRID_NO_MEMORY,
} OffGridOutcome;

typedef struct OffGridSearch OffGridSearch;

/* With room for `most` centres. NULL without memory. */
OffGridSearch *off_grid_search_new(const Space *space, size_t most);
void off_grid_search_free(OffGridSearch *search);

/* Before the first run. Both stay the caller's, and must outlive the search. */
void off_grid_search_add(OffGridSearch *search, const RationalPoint *exact, const Coord *rounded);
OffGridOutcome off_grid_search_run(OffGridSearch *search, const Coord *point);
