/* Lower bounds on a set cover, from prices on its elements.
 *
 * Let each set cost 1. Whatever the prices, a cover costs at least their sum, less every amount by
 * which the prices in a set exceed 1. That sum is taken in integers, so floating point can only
 * weaken it. The best prices are those of the linear relaxation, which this approaches by the
 * primal-dual method of Chambolle and Pock. */
#pragma once

#include "optimum/set_cover/family.h"

#define PRICE_ONE (INT64_C(1) << 24)

typedef struct {
    int64_t *of_element;
    double *shares;  /* by label: how much of each set the fractional cover takes */
    double *covered; /* by element: how much of it that is about to cover */
} DualBound;

/* Serves this family and its remainders. False without memory; clear it either way. */
bool dual_bound_init(DualBound *prices, const Family *family);
void dual_bound_clear(DualBound *prices);

/* Improves the prices for some rounds, or until they prove that `goal` sets are needed. Returns
 * the bound that the prices give as they are left, in units of PRICE_ONE. */
int64_t dual_bound_raise(DualBound *prices, const Family *family, size_t goal, int rounds,
                         Effort *effort);
/* What a set costs beyond its elements' prices. A cover that uses it costs that much more than the
 * bound. */
int64_t dual_bound_surcharge(const DualBound *prices, Span set);

/* The fewest sets that a bound allows. */
static inline size_t dual_bound_whole_sets(int64_t bound)
{
    return bound > 0 ? (size_t)((bound + PRICE_ONE - 1) / PRICE_ONE) : 0;
}
