/* Local search finds small covers, the dual of the linear relaxation proves lower bounds, and
 * branch and bound closes the gap between them. All three work on a family of sets in which none
 * lies within another. */
#include "engine/optimum/set_cover.h"

#include <stdlib.h>

#include "base/random.h"

/* A set cover problem: which few of these sets hold every element? */

typedef struct {
    IdLists sets;    /* each in rising order */
    IdLists holders; /* for each element, its sets; none for an element that needs no cover */
    IdList labels;   /* for each set, its place among the sets that the first family came from */
} SetFamily;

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

/* Keeps the sets that are not empty and lie in no other, unless the effort runs out first.
 * Without `labels` they are numbered in order. False without memory; clear it either way. */
static bool set_family_init(SetFamily *family, const IdLists *sets, const uint32_t *labels,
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

/* What is left to do once `taken` is in the cover, using no set that is `banned`. */
static bool set_family_remainder(SetFamily *rest, const SetFamily *family, uint32_t taken,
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

static void set_family_clear(SetFamily *family)
{
    id_lists_clear(&family->sets);
    id_lists_clear(&family->holders);
    id_list_clear(&family->labels);
}

/* How many elements have a set. */
static size_t set_family_element_count(const SetFamily *family)
{
    size_t count = 0;
    for (uint32_t element = 0; element < id_lists_count(&family->holders); element++)
        count += id_lists_get(&family->holders, element).count > 0;
    return count;
}

/* Small set covers by local search. It swaps one set at a time, and an element that stays
 * uncovered grows in weight until some swap takes it in. */

/* In a larger cover, the set to give up is the best of a sample of this many. */
enum { SAMPLE = 48 };

typedef struct {
    int64_t weight; /* while it is uncovered, less the time, so that it grows by itself */
    uint32_t cover_count;
    uint32_t covered_by; /* the exclusive or of its sets in the cover: the set, if there is one */
    uint32_t place;      /* in `uncovered` */
} Element;

typedef struct {
    int64_t loss; /* in the cover: the weight of the elements that it alone holds */
    int64_t changed_at;
} Set;

typedef struct {
    const SetFamily *family;
    Effort *effort;
    Element *elements;
    Set *sets;
    IdList cover, uncovered; /* both with room for every element */
    int64_t time;
    Random random;
} Swaps;

static void take(Swaps *swaps, uint32_t which)
{
    IdSpan set = id_lists_get(&swaps->family->sets, which);
    swaps->sets[which] = (Set){.changed_at = swaps->time};
    swaps->cover.items[swaps->cover.count++] = which;
    for (size_t i = 0; i < set.count; i++) {
        Element *element = &swaps->elements[set.items[i]];
        if (element->cover_count == 1)
            swaps->sets[element->covered_by].loss -= element->weight;
        element->covered_by ^= which;
        if (element->cover_count++ > 0)
            continue;
        element->weight += swaps->time;
        swaps->sets[which].loss += element->weight;
        uint32_t last = swaps->uncovered.items[--swaps->uncovered.count];
        swaps->uncovered.items[element->place] = last;
        swaps->elements[last].place = element->place;
    }
}

static void give_up(Swaps *swaps, size_t place)
{
    uint32_t which = swaps->cover.items[place];
    IdSpan set = id_lists_get(&swaps->family->sets, which);
    swaps->sets[which].changed_at = swaps->time;
    swaps->cover.items[place] = swaps->cover.items[--swaps->cover.count];
    for (size_t i = 0; i < set.count; i++) {
        Element *element = &swaps->elements[set.items[i]];
        element->covered_by ^= which;
        if (--element->cover_count == 1)
            swaps->sets[element->covered_by].loss += element->weight;
        if (element->cover_count > 0)
            continue;
        element->weight -= swaps->time;
        element->place = (uint32_t)swaps->uncovered.count;
        swaps->uncovered.items[swaps->uncovered.count++] = set.items[i];
    }
}

/* Ranks a change by its worth, then by age. One that undoes the last swap comes after all others.
 */
static double rank(const Swaps *swaps, uint32_t which, int64_t worth)
{
    int64_t age = swaps->time - swaps->sets[which].changed_at;
    return age <= 1 ? -0x1p62 : (double)worth - 1 / (double)age;
}

static size_t least_missed(Swaps *swaps)
{
    size_t count = swaps->cover.count, best = 0;
    size_t start = count > SAMPLE ? random_below(&swaps->random, count - SAMPLE + 1) : 0;
    double best_rank = -0x1p63;
    for (size_t place = start; place < count && place < start + SAMPLE; place++) {
        uint32_t which = swaps->cover.items[place];
        double this_rank = rank(swaps, which, -swaps->sets[which].loss);
        if (this_rank > best_rank) {
            best_rank = this_rank;
            best = place;
        }
    }
    effort_spend(swaps->effort, 4 * SAMPLE);
    return best;
}

static int64_t uncovered_weight(const Swaps *swaps, IdSpan set)
{
    int64_t sum = 0;
    for (size_t i = 0; i < set.count; i++) {
        const Element *element = &swaps->elements[set.items[i]];
        sum += (element->cover_count == 0) * (element->weight + swaps->time);
    }
    effort_spend(swaps->effort, 8 + 2 * set.count);
    return sum;
}

/* The best set for an uncovered element chosen by lot. */
static uint32_t most_wanted(Swaps *swaps)
{
    uint32_t element = swaps->uncovered.items[random_below(&swaps->random, swaps->uncovered.count)];
    IdSpan holders = id_lists_get(&swaps->family->holders, element);
    uint32_t best = 0;
    double best_rank = -0x1p63;
    for (size_t i = 0; i < holders.count; i++) {
        uint32_t which = holders.items[i];
        double this_rank =
            rank(swaps, which, uncovered_weight(swaps, id_lists_get(&swaps->family->sets, which)));
        if (this_rank > best_rank) {
            best_rank = this_rank;
            best = which;
        }
    }
    return best;
}

static bool keep_if_better(const Swaps *swaps, SetCover *best)
{
    if (swaps->cover.count >= best->upper)
        return true;
    best->upper = swaps->cover.count;
    if (!id_list_fill(&best->labels, best->upper, 0))
        return false;
    for (size_t i = 0; i < best->upper; i++)
        best->labels.items[i] = swaps->family->labels.items[swaps->cover.items[i]];
    effort_spend(swaps->effort, best->upper);
    return true;
}

/* Whenever all is covered, it goes on with one set fewer. */
static bool swap_sets(Swaps *swaps, SetCover *best, size_t limit)
{
    while (swaps->uncovered.count > 0)
        take(swaps, most_wanted(swaps));
    for (size_t done = 0;; done++) {
        bool complete = swaps->uncovered.count == 0;
        if (complete && !keep_if_better(swaps, best))
            return false;
        if (best->upper <= best->lower || done >= limit || !effort_left(swaps->effort))
            return true;
        swaps->time++;
        if (swaps->cover.count > 0)
            give_up(swaps, least_missed(swaps));
        if (!complete)
            take(swaps, most_wanted(swaps));
    }
}

/* Lowers `best->upper` if it can in so many swaps. Every element has a set. False without
 * memory. */
static bool local_search_improve(const SetFamily *family, SetCover *best, size_t swaps,
                                 Effort *effort)
{
    uint32_t count = id_lists_count(&family->holders);
    Swaps state = {.family = family, .effort = effort, .time = 2, .random = random_stream(0, 0)};
    state.elements = calloc(count, sizeof(Element));
    state.sets = calloc(id_lists_count(&family->sets), sizeof(Set));
    bool ok = state.elements && state.sets && id_list_reserve(&state.cover, count) &&
              id_list_fill(&state.uncovered, count, 0);
    for (uint32_t i = 0; ok && i < count; i++)
        state.elements[i].place = state.uncovered.items[i] = i;
    ok = ok && swap_sets(&state, best, swaps);
    free(state.elements);
    free(state.sets);
    id_list_clear(&state.cover);
    id_list_clear(&state.uncovered);
    return ok;
}

/* Lower bounds on a set cover, from weights on its elements.
 *
 * Let each set cost 1. Whatever the weights, a cover costs at least their sum, less every amount by
 * which the weights in a set exceed 1. That sum is taken in integers, so floating point can only
 * weaken it. The best weights are those of the linear relaxation, which this approaches by the
 * primal-dual method of Chambolle and Pock. */

#define DUAL_ONE (INT64_C(1) << 24)

typedef struct {
    int64_t *of_element;
    double *shares;  /* by label: how much of each set the fractional cover takes */
    double *covered; /* by element: how much of it that is about to cover */
} DualBound;

/* The fewest sets that a bound allows. */
static inline size_t dual_bound_whole_sets(int64_t bound)
{
    return bound > 0 ? (size_t)((bound + DUAL_ONE - 1) / DUAL_ONE) : 0;
}

/* How far weights move in a round, and inversely shares. Any value converges; this one quickly. */
#define STEP_SIZE 0.25

/* Serves this family and its remainders. False without memory; clear it either way. */
static bool dual_bound_init(DualBound *dual, const SetFamily *family)
{
    size_t elements = id_lists_count(&family->holders);
    size_t labels = family->labels.items[family->labels.count - 1] + 1;
    *dual = (DualBound){calloc(elements, sizeof(int64_t)), calloc(labels, sizeof(double)),
                        calloc(elements, sizeof(double))};
    return dual->of_element && dual->shares && dual->covered;
}

static void dual_bound_clear(DualBound *dual)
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

/* What a set costs beyond its elements' weights. A cover that uses it costs that much more than the
 * bound. */
static int64_t dual_bound_reduced_cost(const DualBound *dual, IdSpan set)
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

/* Improves the weights for some rounds, or until they prove that `goal` sets are needed. Returns
 * the bound that the weights give as they are left, in units of DUAL_ONE. */
static int64_t dual_bound_raise(DualBound *dual, const SetFamily *family, size_t goal, int rounds,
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

/* Branch and bound. */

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
