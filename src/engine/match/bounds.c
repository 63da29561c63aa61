#include "engine/match/bounds.h"

#include <math.h>

#include "engine/alice/alice.h"
#include "engine/bob/bob.h"

int bounds_paper_lower(int dim)
{
    return dim == 2 || dim == 3 ? dim + 2 : dim + 1;
}

int bounds_lower(int dim)
{
    return dim == 1 ? 2 : dim + 2;
}

VolumeBound bounds_volume(int dim)
{
    VolumeBound bound = {0};
    while (bound.radii[bound.lower] <= 1) {
        int t = ++bound.lower;
        bound.radii[t] = (bound.radii[t - 1] + pow(t, 1.0 / dim)) / 2;
    }
    return bound;
}

static int listed_ratio(BobListing listing, int dim)
{
    Space space = {SPACE_EUCLIDEAN, dim, COORD_ONE};
    for (const BobType *const *bob = bob_types; *bob; bob++)
        if ((*bob)->listed == listing && bob_suits(*bob, &space, NULL))
            return (int)(*bob)->proved_ratio(&space);
    return 0;
}

int bounds_centered_ratio(int dim)
{
    return dim <= 3 ? listed_ratio(LISTED_AS_PAPER, dim) : 0;
}

OtherBounds bounds_other(int dim)
{
    Space space = {SPACE_EUCLIDEAN, dim, COORD_ONE};
    OtherBounds bounds = {.charikar = listed_ratio(LISTED_AS_EARLIER, dim)};
    for (const BobType *const *bob = bob_types; *bob; bob++)
        if ((*bob)->mean_ratio > 0 && bob_suits(*bob, &space, NULL))
            bounds.shifted_mean = (*bob)->mean_ratio;
    space.kind = dim == 2 ? SPACE_SQUARE : SPACE_CUBIC;
    if (!space_is_playable(&space, NULL))
        return bounds;
    bounds.lattice_upper = (int)tiling_most_met(&space);
    for (const AliceType *const *alice = alice_types; *alice; alice++)
        if ((*alice)->forces_target && (*alice)->space == space.kind)
            bounds.lattice_lower = (int)alice_target(*alice, dim);
    return bounds;
}

/* Gamma((d - 1)/2) / Gamma(d/2), by recurrence: either alone overflows long before MAX_DIM. */
static double gamma_ratio(int dim)
{
    double ratio = sqrt(M_PI);
    for (int d = 2; d < dim; d++)
        ratio = 2 / ((d - 1) * ratio);
    return ratio;
}

/* Simpson's rule. The steps are fine enough for the narrow peak that MAX_DIM gives. */
static double rankin_integral(int dim)
{
    enum { STEPS = 1 << 15 };
    double width = M_PI_4 / STEPS, sum = 0;
    for (int i = 0; i < STEPS; i++) { /* the last term is zero */
        double weight = i == 0 ? 1 : 2 + 2 * (i % 2), angle = i * width;
        sum += weight * pow(sin(angle), dim - 2) * (cos(angle) - M_SQRT1_2);
    }
    return sum * width / 3;
}

double bounds_rankin(int dim)
{
    return dim < 2 ? 0 : sqrt(M_PI / 8) * gamma_ratio(dim) / rankin_integral(dim);
}
