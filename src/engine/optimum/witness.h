/* The centres of an offline cover. They are rational, since the one ball that fits some points may
 * have its centre between grid values. */
#pragma once

#include "base/error.h"
#include "engine/geometry/space.h"

typedef struct Witness Witness;
typedef struct RationalPoint RationalPoint;

/* NULL without memory. */
Witness *witness_new(const Space *space);
Witness *witness_copy(const Witness *witness);
void witness_free(Witness *witness);

bool witness_add(Witness *witness, const Coord *centre, Error *error);
/* Takes over `centre`, even on failure. */
bool witness_add_rational(Witness *witness, RationalPoint *centre, Error *error);
/* Adds a centre from `dim` untrusted texts, each a decimal or "n/m", read exactly. */
bool witness_add_text(Witness *witness, const char *const *coordinates, Error *error);

size_t witness_count(const Witness *witness);
/* Centre `i`, rounded to the grid: for drawing. */
const Coord *witness_centre(const Witness *witness, size_t i);
/* One exact coordinate, as a decimal or "n/m". The caller frees it; NULL without memory. */
char *witness_text(const Witness *witness, size_t i, int axis);

/* Decides exactly whether the balls cover all the points; the error names the first they miss. */
bool witness_covers(const Witness *witness, const Coord *points, size_t count, Error *error);
