#include "optimum/set_cover/family.h"

#include <stdlib.h>

static bool is_subset(Span part, Span whole)
{
    size_t found = 0;
    for (size_t i = 0; i < whole.count && found < part.count; i++)
        found += whole.items[i] == part.items[found];
    return found == part.count;
}

/* A bit for each element, modulo 64, which rules out most subsets at a glance. */
static uint64_t *make_signatures(const Lists *sets)
{
    uint64_t *signatures = calloc(lists_count(sets) + 1, sizeof *signatures);
    for (uint32_t i = 0; signatures && i < lists_count(sets); i++) {
        Span set = lists_get(sets, i);
        for (size_t k = 0; k < set.count; k++)
            signatures[i] |= UINT64_C(1) << set.items[k] % 64;
    }
    return signatures;
}

/* Of equal sets, only the first is needed. */
static bool is_needed(const Lists *sets, const Lists *holders, const uint64_t *signatures,
                      uint32_t which, Effort *effort)
{
    Span set = lists_get(sets, which);
    if (set.count == 0)
        return false;
    Span rivals = lists_get(holders, set.items[0]);
    for (size_t i = 1; i < set.count; i++)
        if (lists_get(holders, set.items[i]).count < rivals.count)
            rivals = lists_get(holders, set.items[i]);
    for (size_t i = 0; i < rivals.count; i++) {
        uint32_t rival = rivals.items[i];
        effort_spend(effort, 1);
        if (signatures[which] & ~signatures[rival])
            continue;
        Span other = lists_get(sets, rival);
        effort_spend(effort, other.count);
        if ((other.count > set.count || rival < which) && is_subset(set, other))
            return false;
    }
    return true;
}

bool family_init(Family *family, const Lists *sets, const uint32_t *labels, uint32_t element_count,
                 Effort *effort)
{
    *family = (Family){0};
    effort_spend(effort, 8 * (sets->items.count + element_count));
    uint64_t *signatures = make_signatures(sets);
    bool ok = signatures && lists_invert(sets, element_count, &family->holders);
    for (uint32_t i = 0; ok && i < lists_count(sets) && effort_left(effort); i++)
        if (is_needed(sets, &family->holders, signatures, i, effort))
            ok = lists_add(&family->sets, lists_get(sets, i)) &&
                 numbers_add(&family->labels, labels ? labels[i] : i);
    free(signatures);
    return ok && lists_invert(&family->sets, element_count, &family->holders);
}

static bool add_difference(Lists *lists, Span set, Span without)
{
    for (size_t i = 0, k = 0; i < set.count; i++) {
        while (k < without.count && without.items[k] < set.items[i])
            k++;
        bool kept = k == without.count || without.items[k] != set.items[i];
        if (kept && !numbers_add(&lists->items, set.items[i]))
            return false;
    }
    return true;
}

bool family_remainder(Family *rest, const Family *family, uint32_t taken, const uint32_t *banned,
                      Effort *effort)
{
    *rest = (Family){0};
    Lists sets = {0};
    Span covered = lists_get(&family->sets, taken);
    bool ok = numbers_reserve(&sets.items, family->sets.items.count);
    for (uint32_t i = 0; ok && i < lists_count(&family->sets); i++)
        ok = (banned[i] || add_difference(&sets, lists_get(&family->sets, i), covered)) &&
             lists_close(&sets);
    ok =
        ok && family_init(rest, &sets, family->labels.items, lists_count(&family->holders), effort);
    lists_clear(&sets);
    return ok;
}

void family_clear(Family *family)
{
    lists_clear(&family->sets);
    lists_clear(&family->holders);
    numbers_clear(&family->labels);
}

size_t family_needy_count(const Family *family)
{
    size_t count = 0;
    for (uint32_t element = 0; element < lists_count(&family->holders); element++)
        count += lists_get(&family->holders, element).count > 0;
    return count;
}
