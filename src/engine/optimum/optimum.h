/* OPT: the fewest balls that cover points known in advance. Never a guess: both ends are proved. */
#pragma once

#include "base/cancel.h"
#include "engine/optimum/witness.h"

/* Up to this many distinct points, OPT in two dimensions is always exact. */
#define OPTIMUM_EXACT_POINTS 60

typedef struct {
    size_t lower, upper; /* equal where OPT is known */
    Witness *cover;      /* `upper` balls that cover the points */
} Optimum;

typedef struct {
    const Space *space;
    const Coord *points;
    size_t point_count;
    const Coord *known_cover; /* optional, such as Bob's; it is checked before it is believed */
    size_t known_count;
    const Cancel *cancel; /* optional; makes the call fail soon */
} OptimumQuery;

/* The same query always gives the same result: effort is counted in steps, not in time. */
bool optimum_solve(const OptimumQuery *query, Optimum *optimum, Error *error);
/* Safe on a zeroed Optimum, and leaves one. */
void optimum_clear(Optimum *optimum);

/* "1", or "12 to 15". */
Phrase optimum_phrase(const Optimum *optimum);
/* balls / OPT: "4", "2.5", or "1.2 to 1.5" with the ends rounded outward. */
Phrase optimum_ratio_phrase(const Optimum *optimum, size_t balls);
