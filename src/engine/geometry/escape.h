/* The escape rule: for any k + 1 unit vectors in k dimensions, some unit vector v has
 * v . u <= 1/k for every one of them. docs/proofs/one-more.md gives the argument. */
#pragma once

typedef enum {
    ESCAPE_OPEN_SIDE, /* the vectors all lie in one half-space, and v . u <= 0 */
    ESCAPE_FACET,     /* they surround the origin, and v leaves through a facet of their hull */
    ESCAPE_NO_MEMORY,
} Escape;

/* `units` holds k + 1 rows of k numbers, for 2 <= k <= MAX_DIM. */
Escape escape_direction(const double *units, int k, double *v);
