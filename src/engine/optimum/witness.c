#include "engine/optimum/witness.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "engine/geometry/ball_index.h"
#include "engine/optimum/off_grid_search.h"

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

static bool check_point(const Space *space, const BallIndex *on_grid, OffGridSearch *off_grid,
                        const Coord *point, size_t number, Error *error)
{
    if (ball_index_find(on_grid, point) != NO_BALL)
        return true;
    switch (off_grid_search_run(off_grid, point)) {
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
    OffGridSearch *off_grid = off_grid_search_new(space, witness->count);
    bool ok = on_grid && off_grid;
    for (size_t i = 0; ok && i < witness->count; i++) {
        if (witness->exact[i])
            off_grid_search_add(off_grid, witness->exact[i], witness_centre(witness, i));
        else
            ok = ball_index_add(on_grid, witness_centre(witness, i));
    }
    if (!ok)
        error_no_memory(error);
    for (size_t i = 0; ok && i < count; i++)
        ok = check_point(space, on_grid, off_grid, points + i * space->dim, i + 1, error);
    ball_index_free(on_grid);
    off_grid_search_free(off_grid);
    return ok;
}
