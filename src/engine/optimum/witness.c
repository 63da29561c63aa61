#include "engine/optimum/witness.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "engine/geometry/ball_index.h"
#include "engine/optimum/rational.h"

struct Witness {
    Space space;
    size_t count;
    Coord *rounded;
    RationalPoint **exact; /* NULL for each centre that is on the grid */
    size_t rounded_capacity, exact_capacity;
};

Witness *witness_new(const Space *space)
{
    Witness *witness = calloc(1, sizeof *witness);
    if (witness)
        witness->space = *space;
    return witness;
}

void witness_free(Witness *witness)
{
    if (!witness)
        return;
    for (size_t i = 0; i < witness->count; i++)
        rational_free(witness->exact[i]);
    free(witness->exact);
    free(witness->rounded);
    free(witness);
}

bool witness_add(Witness *witness, const Coord *centre, Error *error)
{
    size_t count = witness->count, dim = witness->space.dim;
    if (!array_reserve(&witness->exact, &witness->exact_capacity, count + 1,
                       sizeof(RationalPoint *)) ||
        !array_reserve(&witness->rounded, &witness->rounded_capacity, count + 1,
                       dim * sizeof(Coord)))
        return FAIL_NO_MEMORY(error);
    witness->exact[count] = NULL;
    space_copy_point(&witness->space, centre, witness->rounded + witness->count++ * dim);
    return true;
}

bool witness_add_rational(Witness *witness, RationalPoint *centre, Error *error)
{
    Coord rounded[MAX_DIM];
    bool on_grid = rational_round(centre, rounded), added = witness_add(witness, rounded, error);
    if (added && !on_grid)
        witness->exact[witness_count(witness) - 1] = centre;
    else
        rational_free(centre);
    return added;
}

bool witness_add_text(Witness *witness, const char *const *coordinates, Error *error)
{
    RationalPoint *centre = rational_parse(witness->space.dim, coordinates, error);
    return centre && witness_add_rational(witness, centre, error);
}

Witness *witness_copy(const Witness *witness)
{
    Witness *copy = witness_new(&witness->space);
    for (size_t i = 0; copy && i < witness->count; i++) {
        const RationalPoint *exact = witness->exact[i];
        if (!witness_add(copy, witness_centre(witness, i), NULL) ||
            (exact && !(copy->exact[i] = rational_copy(exact)))) {
            witness_free(copy);
            return NULL;
        }
    }
    return copy;
}

size_t witness_count(const Witness *witness)
{
    return witness->count;
}

const Coord *witness_centre(const Witness *witness, size_t i)
{
    return witness->rounded + i * witness->space.dim;
}

char *witness_text(const Witness *witness, size_t i, int axis)
{
    if (witness->exact[i])
        return rational_text(witness->exact[i], axis);
    return strdup(coord_text(witness_centre(witness, i)[axis]).text);
}

/* Checking a cover whose centres lie between grid values.
 *
 * An index of the rounded centres, with balls made wider by the rounding, misses no ball that
 * covers the point. But the one that it names may not cover it. Then the centres are divided into
 * parts, each with an index of its own, so that the other candidates are found without trying all.
 */

/* A centre that misses a point by less than its rounding costs a test in long numbers. Without a
 * limit, a small file could ask for one between each of its points and each of its centres. */
#define MOST_NEAR_MISSES 100

typedef enum {
    OFF_GRID_UNCOVERED,
    OFF_GRID_COVERED,
    OFF_GRID_TOO_MANY_MISSES,
    OFF_GRID_NO_MEMORY,
} OffGridOutcome;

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

typedef struct {
    Space space, wider, narrower;
    Part all;
    int near_misses; /* of the present point */
    Centre *centres;
} OffGridSearch;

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

static bool check_point(const Space *space, const BallIndex *on_grid, OffGridSearch *off_grid,
                        const Coord *point, size_t number, Error *error)
{
    if (ball_index_find(on_grid, point) != NO_BALL)
        return true;
    off_grid->near_misses = 0;
    switch (search_part(off_grid, &off_grid->all, point, NO_BALL)) {
    case OFF_GRID_COVERED: return true;
    case OFF_GRID_UNCOVERED:
        return FAIL(error, "no %s of the witness covers p%zu %s", space_ball_noun(space), number,
                    point_phrase(space, point).text);
    case OFF_GRID_TOO_MANY_MISSES:
        return FAIL(error,
                    "p%zu is barely missed by more centres of the witness than the limit of %d",
                    number, MOST_NEAR_MISSES);
    default: return FAIL_NO_MEMORY(error);
    }
}

bool witness_covers(const Witness *witness, const Coord *points, size_t count, Error *error)
{
    const Space *space = &witness->space;
    BallIndex *on_grid = ball_index_new(space);
    Coord rounding = (Coord)(sqrt(space->dim) / 2) + 1; /* no centre moves further */
    OffGridSearch off_grid = {*space, space_with_radius(space, space->radius + rounding),
                              space_with_radius(space, space->radius - rounding),
                              .centres = calloc(witness->count + 1, sizeof(Centre))};
    bool ok = on_grid && off_grid.centres;
    for (size_t i = 0; ok && i < witness->count; i++) {
        if (witness->exact[i])
            off_grid.centres[off_grid.all.count++] =
                (Centre){witness->exact[i], witness_centre(witness, i)};
        else
            ok = ball_index_add(on_grid, witness_centre(witness, i));
    }
    /* Centres that are close together then share their parts, and so a search visits few. */
    if (ok)
        qsort(off_grid.centres, off_grid.all.count, sizeof(Centre), compare_centres);
    else
        error_no_memory(error);
    for (size_t i = 0; ok && i < count; i++)
        ok = check_point(space, on_grid, &off_grid, points + i * space->dim, i + 1, error);
    ball_index_free(on_grid);
    clear_part(&off_grid.all);
    free(off_grid.centres);
    return ok;
}
