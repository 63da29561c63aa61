/* An index of the rounded centres, with balls made wider by the rounding, misses no ball that
 * covers the point. But the one that it names may not cover it. Then the centres are divided into
 * parts, each with an index of its own, so that the other candidates are found without trying all.
 */
#include "engine/optimum/off_grid_search.h"

#include <math.h>
#include <stdlib.h>

#include "engine/geometry/ball_index.h"

enum { PARTS = 8 };

typedef struct {
    const RationalPoint *exact;
    const Coord *rounded;
} Centre;

/* A run of the centres. Its index and its parts are made when they are first needed. */
typedef struct Part {
    size_t first, count;
    BallIndex *index;
    struct Part *parts;
} Part;

struct OffGridSearch {
    Space space, wider, narrower;
    Part all;
    bool sorted;
    int near_misses; /* of the present point */
    Centre centres[];
};

OffGridSearch *off_grid_search_new(const Space *space, size_t most)
{
    OffGridSearch *search = calloc(1, sizeof *search + most * sizeof(Centre));
    if (!search)
        return NULL;
    Coord rounding = (Coord)(sqrt(space->dim) / 2) + 1; /* no centre moves further */
    search->space = search->wider = search->narrower = *space;
    search->wider.radius += rounding;
    search->narrower.radius -= rounding;
    return search;
}

void off_grid_search_add(OffGridSearch *search, const RationalPoint *exact, const Coord *rounded)
{
    search->centres[search->all.count++] = (Centre){exact, rounded};
}

static bool make_index(const OffGridSearch *search, Part *part)
{
    BallIndex *index = ball_index_new(&search->wider);
    for (size_t i = 0; index && i < part->count; i++) {
        if (!ball_index_add(index, search->centres[part->first + i].rounded)) {
            ball_index_free(index);
            return false;
        }
    }
    part->index = index;
    return index != NULL;
}

static int compare_centres(const void *left, const void *right)
{
    const Centre *a = left, *b = right;
    for (int axis = 0; axis < a->exact->dim; axis++)
        if (a->rounded[axis] != b->rounded[axis])
            return a->rounded[axis] < b->rounded[axis] ? -1 : 1;
    return 0;
}

static bool divide(Part *whole)
{
    whole->parts = calloc(PARTS, sizeof *whole->parts);
    for (size_t i = 0; whole->parts && i < PARTS; i++) {
        size_t start = whole->count * i / PARTS, end = whole->count * (i + 1) / PARTS;
        whole->parts[i] = (Part){.first = whole->first + start, .count = end - start};
    }
    return whole->parts != NULL;
}

/* Only a point very near the rim needs the exact centre. */
static OffGridOutcome try_centre(OffGridSearch *search, Centre centre, const Coord *point)
{
    if (!space_covers(&search->wider, centre.rounded, point))
        return OFF_GRID_UNCOVERED;
    if ((search->narrower.radius > 0 && space_covers(&search->narrower, centre.rounded, point)) ||
        rational_covers(&search->space, centre.exact, point))
        return OFF_GRID_COVERED;
    return ++search->near_misses > MOST_NEAR_MISSES ? OFF_GRID_TOO_MANY_MISSES : OFF_GRID_UNCOVERED;
}

/* NOLINTBEGIN(misc-no-recursion): each level has an eighth of the centres. */
/* `missed` is a centre that has been tried already, or NO_BALL. */
static OffGridOutcome search_part(OffGridSearch *search, Part *part, const Coord *point,
                                  size_t missed)
{
    OffGridOutcome outcome = OFF_GRID_UNCOVERED;
    size_t end = part->first + part->count;
    if (part->count <= (size_t)2 * PARTS) {
        for (size_t i = part->first; i < end && outcome == OFF_GRID_UNCOVERED; i++)
            if (i != missed)
                outcome = try_centre(search, search->centres[i], point);
        return outcome;
    }
    if (missed < part->first || missed >= end) {
        if (!part->index && !make_index(search, part))
            return OFF_GRID_NO_MEMORY;
        size_t found = ball_index_find(part->index, point);
        if (found == NO_BALL)
            return OFF_GRID_UNCOVERED;
        missed = part->first + found;
        outcome = try_centre(search, search->centres[missed], point);
    }
    if (outcome == OFF_GRID_UNCOVERED && !part->parts && !divide(part))
        return OFF_GRID_NO_MEMORY;
    for (int i = 0; i < PARTS && outcome == OFF_GRID_UNCOVERED; i++)
        outcome = search_part(search, &part->parts[i], point, missed);
    return outcome;
}

static void clear_part(Part *part)
{
    for (int i = 0; part->parts && i < PARTS; i++)
        clear_part(&part->parts[i]);
    free(part->parts);
    ball_index_free(part->index);
}
/* NOLINTEND(misc-no-recursion) */

OffGridOutcome off_grid_search_run(OffGridSearch *search, const Coord *point)
{
    /* Centres that are close together then share their parts, and so a search visits few. */
    if (!search->sorted)
        qsort(search->centres, search->all.count, sizeof(Centre), compare_centres);
    search->sorted = true;
    search->near_misses = 0;
    return search_part(search, &search->all, point, NO_BALL);
}

void off_grid_search_free(OffGridSearch *search)
{
    if (search)
        clear_part(&search->all);
    free(search);
}
