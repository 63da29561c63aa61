#include "engine/optimum/set_cover/local_search.h"

#include <stdlib.h>

#include "base/random.h"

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

static int64_t excess(const Swaps *swaps, IdSpan set)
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
            rank(swaps, which, excess(swaps, id_lists_get(&swaps->family->sets, which)));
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
static bool search(Swaps *swaps, SetCover *best, size_t limit)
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

bool local_search_improve(const SetFamily *family, SetCover *best, size_t swaps, Effort *effort)
{
    uint32_t count = id_lists_count(&family->holders);
    Swaps state = {.family = family, .effort = effort, .time = 2, .random = random_stream(0, 0)};
    state.elements = calloc(count, sizeof(Element));
    state.sets = calloc(id_lists_count(&family->sets), sizeof(Set));
    bool ok = state.elements && state.sets && id_list_reserve(&state.cover, count) &&
              id_list_fill(&state.uncovered, count, 0);
    for (uint32_t i = 0; ok && i < count; i++)
        state.elements[i].place = state.uncovered.items[i] = i;
    ok = ok && search(&state, best, swaps);
    free(state.elements);
    free(state.sets);
    id_list_clear(&state.cover);
    id_list_clear(&state.uncovered);
    return ok;
}
