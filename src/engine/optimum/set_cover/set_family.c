#include "engine/optimum/set_cover/set_family.h"

#include <stdlib.h>

static bool is_subset(IdSpan part, IdSpan whole)
{
    size_t found = 0;
    for (size_t i = 0; i < whole.count && found < part.count; i++)
        found += whole.items[i] == part.items[found];
    return found == part.count;
}

/* A bit for each element, modulo 64, which rules out most subsets in one comparison. */
static uint64_t *make_signatures(const IdLists *sets)
{
    uint64_t *signatures = calloc(id_lists_count(sets) + 1, sizeof *signatures);
    for (uint32_t i = 0; signatures && i < id_lists_count(sets); i++) {
        IdSpan set = id_lists_get(sets, i);
        for (size_t k = 0; k < set.count; k++)
            signatures[i] |= UINT64_C(1) << set.items[k] % 64;
    }
    return signatures;
}

/* Of equal sets, only the first is needed. */
static bool is_needed(const IdLists *sets, const IdLists *holders, const uint64_t *signatures,
                      uint32_t which, Effort *effort)
{
    IdSpan set = id_lists_get(sets, which);
    if (set.count == 0)
        return false;
    IdSpan rivals = id_lists_get(holders, set.items[0]);
    for (size_t i = 1; i < set.count; i++)
        if (id_lists_get(holders, set.items[i]).count < rivals.count)
            rivals = id_lists_get(holders, set.items[i]);
    for (size_t i = 0; i < rivals.count; i++) {
        uint32_t rival = rivals.items[i];
        effort_spend(effort, 1);
        if (signatures[which] & ~signatures[rival])
            continue;
        IdSpan other = id_lists_get(sets, rival);
        effort_spend(effort, other.count);
        if ((other.count > set.count || rival < which) && is_subset(set, other))
            return false;
    }
    return true;
}

bool set_family_init(SetFamily *family, const IdLists *sets, const uint32_t *labels,
                     uint32_t element_count, Effort *effort)
{
    *family = (SetFamily){0};
    effort_spend(effort, 8 * (sets->items.count + element_count));
    uint64_t *signatures = make_signatures(sets);
    bool ok = signatures && id_lists_invert(sets, element_count, &family->holders);
    for (uint32_t i = 0; ok && i < id_lists_count(sets) && effort_left(effort); i++)
        if (is_needed(sets, &family->holders, signatures, i, effort))
            ok = id_lists_add(&family->sets, id_lists_get(sets, i)) &&
                 id_list_add(&family->labels, labels ? labels[i] : i);
    free(signatures);
    return ok && id_lists_invert(&family->sets, element_count, &family->holders);
}

static bool add_difference(IdLists *lists, IdSpan set, IdSpan without)
{
    for (size_t i = 0, k = 0; i < set.count; i++) {
        while (k < without.count && without.items[k] < set.items[i])
            k++;
        bool kept = k == without.count || without.items[k] != set.items[i];
        if (kept && !id_list_add(&lists->items, set.items[i]))
            return false;
    }
    return true;
}

bool set_family_remainder(SetFamily *rest, const SetFamily *family, uint32_t taken,
                          const uint32_t *banned, Effort *effort)
{
    *rest = (SetFamily){0};
    IdLists sets = {0};
    IdSpan covered = id_lists_get(&family->sets, taken);
    bool ok = id_list_reserve(&sets.items, family->sets.items.count);
    for (uint32_t i = 0; ok && i < id_lists_count(&family->sets); i++)
        ok = (banned[i] || add_difference(&sets, id_lists_get(&family->sets, i), covered)) &&
             id_lists_close(&sets);
    ok = ok && set_family_init(rest, &sets, family->labels.items, id_lists_count(&family->holders),
                               effort);
    id_lists_clear(&sets);
    return ok;
}

void set_family_clear(SetFamily *family)
{
    id_lists_clear(&family->sets);
    id_lists_clear(&family->holders);
    id_list_clear(&family->labels);
}

size_t set_family_element_count(const SetFamily *family)
{
    size_t count = 0;
    for (uint32_t element = 0; element < id_lists_count(&family->holders); element++)
        count += id_lists_get(&family->holders, element).count > 0;
    return count;
}
