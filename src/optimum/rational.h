/* Points that lie between grid values, held exactly. */
#pragma once

#include <gmp.h>

#include "base/error.h"
#include "geometry/space.h"

/* Coordinate i is numerators[i] / denominator grid steps; the denominator is positive. */
typedef struct RationalPoint {
    int dim;
    mpz_t denominator;
    mpz_t numerators[];
} RationalPoint;

/* The origin; NULL without memory. */
RationalPoint *rational_new(int dim);
void rational_free(RationalPoint *point);

/* From `dim` untrusted texts, each a decimal or "n/m". */
RationalPoint *rational_parse(int dim, const char *const *coordinates, Error *error);
/* A decimal if there is one, else "n/m". The caller frees it; NULL without memory. */
char *rational_text(const RationalPoint *point, int axis);

/* Gives the nearest grid point, and says whether that is the point itself. */
bool rational_round(const RationalPoint *point, Coord *out);

/* space_covers() for a centre off the grid. */
bool rational_covers(const Space *space, const RationalPoint *centre, const Coord *point);

/* GMP's own setters take a long, which may be narrower than a Coord. */
void integer_set(mpz_t integer, Wide value);
