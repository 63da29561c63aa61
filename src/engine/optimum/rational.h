/* Points that lie between grid values, held exactly. */
#pragma once

#include <gmp.h>

#include "base/error.h"
#include "engine/geometry/space.h"

/* Coordinate i is numerators[i] / denominator grid steps; the denominator is positive. */
typedef struct RationalPoint {
    int dim;
    mpz_t denominator;
    mpz_t numerators[];
} RationalPoint;

/* The origin; NULL without memory. */
RationalPoint *rational_new(int dim);
RationalPoint *rational_copy(const RationalPoint *point);
void rational_free(RationalPoint *point);

/* From `dim` untrusted texts, each a decimal or "n/m". */
RationalPoint *rational_parse(int dim, const char *const *coordinates, Error *error);
/* A decimal if there is one, else "n/m". The caller frees it; NULL without memory. */
char *rational_text(const RationalPoint *point, int axis);

/* Gives the nearest grid point, and says whether that is the point itself. */
bool rational_round(const RationalPoint *point, Coord *out);
/* Sets the numerators of `nearest`, whose denominator is given. */
void rational_approximate(const RationalPoint *point, RationalPoint *nearest);

/* The radius squared less the Euclidean distance squared, times the denominator squared. */
void rational_spare(const Space *space, const RationalPoint *centre, const Coord *point,
                    mpz_t spare);
/* space_covers() for a centre off the grid. */
bool rational_covers(const Space *space, const RationalPoint *centre, const Coord *point);

/* GMP's own conversions use a long, which may be narrower than a Coord. */
void integer_set(mpz_t integer, Wide value);
int64_t integer_get(const mpz_t integer);
