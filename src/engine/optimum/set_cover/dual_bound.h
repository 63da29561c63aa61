/* Lower bounds on a set cover, from weights on its elements.
 *
 * Let each set cost 1. Whatever the weights, a cover costs at least their sum, less every amount by
 * which the weights in a set exceed 1. That sum is taken in integers, so floating point can only
 * weaken it. The best weights are those of the linear relaxation, which this approaches by the
 * primal-dual method of Chambolle and Pock. */
#pragma once

#include "engine/optimum/set_cover/set_family.h"

#define DUAL_ONE (INT64_C(1) << 24)

typedef struct {
    int64_t *of_element;
    double *shares;  /* by label: how much of each set the fractional cover takes */
    double *covered; /* by element: how much of it that is about to cover */
} DualBound;

/* Serves this family and its remainders. False without memory; clear it either way. */
bool dual_bound_init(DualBound *dual, const SetFamily *family);
void dual_bound_clear(DualBound *dual);

/* Improves the weights for some rounds, or until they prove that `goal` sets are needed. Returns
 * the bound that the weights give as they are left, in units of DUAL_ONE. */
int64_t dual_bound_raise(DualBound *dual, const SetFamily *family, size_t goal, int rounds,
                         Effort *effort);
/* What a set costs beyond its elements' weights. A cover that uses it costs that much more than the
 * bound. */
int64_t dual_bound_reduced_cost(const DualBound *dual, IdSpan set);

/* The fewest sets that a bound allows. */
static inline size_t dual_bound_whole_sets(int64_t bound)
{
    return bound > 0 ? (size_t)((bound + DUAL_ONE - 1) / DUAL_ONE) : 0;
}
