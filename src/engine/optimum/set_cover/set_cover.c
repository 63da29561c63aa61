#include "engine/optimum/set_cover/set_cover.h"

#include "engine/optimum/set_cover/dual_bound.h"

enum {
    FIRST_ROUNDS = 300,
    BRANCH_ROUNDS = 40,
    QUICK_SWAPS = 100,
    MOST_ELEMENTS_TO_BRANCH = 600, /* beyond this, branching would hardly ever finish */
};

typedef struct {
    SetCover *best;
    Effort *effort;
    DualBound dual;
    IdList taken; /* labels */
} Search;

/* Bans the sets that no better cover can use; all of them, if there is no such cover. */
static void ban_costly_sets(Search *search, const SetFamily *family, uint32_t *banned)
{
    size_t goal = search->best->upper - search->taken.count;
    int64_t bound = dual_bound_raise(&search->dual, family, goal, BRANCH_ROUNDS, search->effort);
    for (uint32_t i = 0; i < id_lists_count(&family->sets); i++) {
        int64_t surcharge = dual_bound_reduced_cost(&search->dual, id_lists_get(&family->sets, i));
        banned[i] = dual_bound_whole_sets(bound + surcharge) >= goal;
    }
}

/* The sets of the element with the fewest left to choose from. */
static IdSpan narrowest_choice(const SetFamily *family, const uint32_t *banned)
{
    IdSpan narrowest = {0};
    size_t fewest = SIZE_MAX;
    for (uint32_t element = 0; element < id_lists_count(&family->holders); element++) {
        IdSpan holders = id_lists_get(&family->holders, element);
        size_t allowed = 0;
        for (size_t i = 0; i < holders.count; i++)
            allowed += !banned[holders.items[i]];
        if (holders.count > 0 && allowed < fewest) {
            fewest = allowed;
            narrowest = holders;
        }
    }
    return narrowest;
}

/* The set that the fractional cover takes most of, or NO_ID if all are banned. */
static uint32_t favourite(const Search *search, const SetFamily *family, IdSpan choice,
                          const uint32_t *banned)
{
    uint32_t best = NO_ID;
    double most = -1;
    for (size_t i = 0; i < choice.count; i++) {
        double share = search->dual.shares[family->labels.items[choice.items[i]]];
        if (!banned[choice.items[i]] && share > most) {
            most = share;
            best = choice.items[i];
        }
    }
    return best;
}

static bool keep_taken(Search *search)
{
    SetCover *best = search->best;
    best->upper = search->taken.count;
    best->labels.count = 0;
    return id_list_append(&best->labels, id_list_span(&search->taken));
}

static bool worth_going_on(const Search *search)
{
    const SetCover *best = search->best;
    return best->lower < best->upper && search->taken.count + 1 < best->upper &&
           effort_left(search->effort);
}

/* Tries each set for one of the `uncovered` elements. Once tried, a set is banned from the others'
 * branches. */
// NOLINTNEXTLINE(misc-no-recursion): no deeper than the best cover has sets
static bool branch(Search *search, const SetFamily *family, size_t uncovered)
{
    if (uncovered == 0)
        return keep_taken(search);
    if (!worth_going_on(search))
        return true;
    IdList banned = {0};
    if (!id_list_fill(&banned, id_lists_count(&family->sets), false))
        return false;
    if (narrowest_choice(family, banned.items).count > 1)
        ban_costly_sets(search, family, banned.items);
    IdSpan choice = narrowest_choice(family, banned.items);
    bool ok = true;
    while (ok && worth_going_on(search)) {
        uint32_t set = favourite(search, family, choice, banned.items);
        if (set == NO_ID)
            break;
        size_t left = uncovered - id_lists_get(&family->sets, set).count;
        SetFamily rest;
        ok = set_family_remainder(&rest, family, set, banned.items, search->effort);
        search->taken.items[search->taken.count++] = family->labels.items[set];
        if (ok &&
            set_family_element_count(&rest) == left) /* or the bans have stranded an element */
            ok = branch(search, &rest, left);
        search->taken.count--;
        set_family_clear(&rest);
        banned.items[set] = true;
    }
    id_list_clear(&banned);
    return ok;
}

static void raise_lower(Search *search, const SetFamily *family)
{
    SetCover *best = search->best;
    Effort part = effort_lend(search->effort, search->effort->steps / 2);
    size_t lower = dual_bound_whole_sets(
        dual_bound_raise(&search->dual, family, best->upper, FIRST_ROUNDS, &part));
    effort_reclaim(search->effort, part);
    if (lower > best->lower)
        best->lower = lower;
}

static bool narrow(Search *search, const SetFamily *family)
{
    SetCover *best = search->best;
    Effort *effort = search->effort;
    size_t elements = id_lists_count(&family->holders);
    if (!local_search_improve(family, best, QUICK_SWAPS, effort))
        return false;
    if (best->lower < best->upper)
        raise_lower(search, family);
    if (best->lower == best->upper)
        return true;
    if (elements > MOST_ELEMENTS_TO_BRANCH)
        return local_search_improve(family, best, SIZE_MAX, effort);
    if (!local_search_improve(family, best, elements * elements / 4, effort) ||
        !branch(search, family, elements))
        return false;
    if (effort_left(effort))
        best->lower = best->upper;
    return true;
}

bool set_cover_solve(const IdLists *sets, uint32_t element_count, SetCover *best, Effort *effort)
{
    SetFamily family;
    Search search = {.best = best, .effort = effort};
    bool ok = set_family_init(&family, sets, NULL, element_count, effort);
    if (ok && effort_left(effort))
        ok = dual_bound_init(&search.dual, &family) &&
             id_list_reserve(&search.taken, element_count) && narrow(&search, &family);
    dual_bound_clear(&search.dual);
    id_list_clear(&search.taken);
    set_family_clear(&family);
    return ok;
}
