#include "optimum/set_cover/dual_bound.h"

#include <stdlib.h>

/* How far prices move in a round, and inversely shares. Any value converges; this one quickly. */
#define PACE 0.25

bool dual_bound_init(DualBound *prices, const Family *family)
{
    size_t elements = lists_count(&family->holders);
    size_t labels = family->labels.items[family->labels.count - 1] + 1;
    *prices = (DualBound){calloc(elements, sizeof(int64_t)), calloc(labels, sizeof(double)),
                          calloc(elements, sizeof(double))};
    return prices->of_element && prices->shares && prices->covered;
}

void dual_bound_clear(DualBound *prices)
{
    free(prices->of_element);
    free(prices->shares);
    free(prices->covered);
}

static int64_t profit(const DualBound *prices, Span set)
{
    int64_t sum = -PRICE_ONE;
    for (size_t i = 0; i < set.count; i++)
        sum += prices->of_element[set.items[i]];
    return sum;
}

int64_t dual_bound_surcharge(const DualBound *prices, Span set)
{
    int64_t gain = profit(prices, set);
    return gain < 0 ? -gain : 0;
}

/* An element that is short of cover grows dearer. Returns the sum of the prices. */
static int64_t move_prices(DualBound *prices, const Family *family, double autoplay)
{
    int64_t sum = 0;
    for (uint32_t element = 0; element < lists_count(&family->holders); element++) {
        size_t holders = lists_get(&family->holders, element).count;
        if (holders == 0)
            continue;
        double rise = autoplay * (1 - prices->covered[element]) / (double)holders;
        int64_t price = prices->of_element[element] + (int64_t)(rise * PRICE_ONE);
        sum += prices->of_element[element] = price > 0 ? price : 0;
        prices->covered[element] = 0;
    }
    return sum;
}

/* A set that makes a profit is taken more. Returns the sum of the profits. */
static int64_t move_shares(DualBound *prices, const Family *family)
{
    int64_t sum = 0;
    for (uint32_t i = 0; i < lists_count(&family->sets); i++) {
        Span set = lists_get(&family->sets, i);
        int64_t gain = profit(prices, set);
        double *share = &prices->shares[family->labels.items[i]], old = *share;
        if (gain <= 0 && old == 0)
            continue;
        sum += gain > 0 ? gain : 0;
        double moved = old + (double)gain / (PACE * PRICE_ONE * (double)set.count);
        *share = moved > 0 ? moved : 0;
        for (size_t k = 0; k < set.count; k++)
            prices->covered[set.items[k]] += 2 * *share - old;
    }
    return sum;
}

int64_t dual_bound_raise(DualBound *prices, const Family *family, size_t goal, int rounds,
                         Effort *effort)
{
    for (int round = 0;; round++) {
        /* At first `covered` is another family's, so it is only cleared. */
        int64_t bound = move_prices(prices, family, round ? PACE : 0);
        bound -= move_shares(prices, family);
        effort_spend(effort, 2 * (family->sets.items.count + lists_count(&family->holders)));
        if (round == rounds || dual_bound_whole_sets(bound) >= goal || !effort_left(effort))
            return bound;
    }
}
