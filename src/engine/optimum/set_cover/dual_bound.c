#include "engine/optimum/set_cover/dual_bound.h"

#include <stdlib.h>

/* How far weights move in a round, and inversely shares. Any value converges; this one quickly. */
#define STEP_SIZE 0.25

bool dual_bound_init(DualBound *dual, const SetFamily *family)
{
    size_t elements = id_lists_count(&family->holders);
    size_t labels = family->labels.items[family->labels.count - 1] + 1;
    *dual = (DualBound){calloc(elements, sizeof(int64_t)), calloc(labels, sizeof(double)),
                        calloc(elements, sizeof(double))};
    return dual->of_element && dual->shares && dual->covered;
}

void dual_bound_clear(DualBound *dual)
{
    free(dual->of_element);
    free(dual->shares);
    free(dual->covered);
}

static int64_t overweight(const DualBound *dual, IdSpan set)
{
    int64_t sum = -DUAL_ONE;
    for (size_t i = 0; i < set.count; i++)
        sum += dual->of_element[set.items[i]];
    return sum;
}

int64_t dual_bound_reduced_cost(const DualBound *dual, IdSpan set)
{
    int64_t excess = overweight(dual, set);
    return excess < 0 ? -excess : 0;
}

/* An element that is not yet covered enough gains weight. Returns the sum of the weights. */
static int64_t move_weights(DualBound *dual, const SetFamily *family, double step)
{
    int64_t sum = 0;
    for (uint32_t element = 0; element < id_lists_count(&family->holders); element++) {
        size_t holders = id_lists_get(&family->holders, element).count;
        if (holders == 0)
            continue;
        double rise = step * (1 - dual->covered[element]) / (double)holders;
        int64_t weight = dual->of_element[element] + (int64_t)(rise * DUAL_ONE);
        sum += dual->of_element[element] = weight > 0 ? weight : 0;
        dual->covered[element] = 0;
    }
    return sum;
}

/* A set that weighs over 1 is taken more. Returns the sum of those excesses. */
static int64_t move_shares(DualBound *dual, const SetFamily *family)
{
    int64_t sum = 0;
    for (uint32_t i = 0; i < id_lists_count(&family->sets); i++) {
        IdSpan set = id_lists_get(&family->sets, i);
        int64_t excess = overweight(dual, set);
        double *share = &dual->shares[family->labels.items[i]], old = *share;
        if (excess <= 0 && old == 0)
            continue;
        sum += excess > 0 ? excess : 0;
        double moved = old + (double)excess / (STEP_SIZE * DUAL_ONE * (double)set.count);
        *share = moved > 0 ? moved : 0;
        for (size_t k = 0; k < set.count; k++)
            dual->covered[set.items[k]] += 2 * *share - old;
    }
    return sum;
}

int64_t dual_bound_raise(DualBound *dual, const SetFamily *family, size_t goal, int rounds,
                         Effort *effort)
{
    for (int round = 0;; round++) {
        /* At first `covered` is another family's, so it is only cleared. */
        int64_t bound = move_weights(dual, family, round ? STEP_SIZE : 0);
        bound -= move_shares(dual, family);
        effort_spend(effort, 2 * (family->sets.items.count + id_lists_count(&family->holders)));
        if (round == rounds || dual_bound_whole_sets(bound) >= goal || !effort_left(effort))
            return bound;
    }
}
