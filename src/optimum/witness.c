#include "optimum/witness.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "geometry/ball_index.h"
#include "optimum/rational.h"

/* Rounding moves a centre by at most sqrt(MAX_DIM) / 2 grid steps. */
enum { MOST_ROUNDING = 12 };

struct Witness {
    Space space;
    BallIndex *rounded;
    RationalPoint **exact; /* NULL for each centre that is on the grid */
    size_t capacity;
};

Witness *witness_new(const Space *space)
{
    Witness *witness = calloc(1, sizeof *witness);
    if (!witness)
        return NULL;
    witness->space = *space;
    witness->rounded = ball_index_new(space);
    if (witness->rounded)
        return witness;
    free(witness);
    return NULL;
}

void witness_free(Witness *witness)
{
    if (!witness)
        return;
    for (size_t i = 0; i < witness_count(witness); i++)
        rational_free(witness->exact[i]);
    free(witness->exact);
    ball_index_free(witness->rounded);
    free(witness);
}

bool witness_add(Witness *witness, const Coord *centre, Error *error)
{
    size_t count = witness_count(witness);
    RationalPoint **exact =
        array_reserve(witness->exact, &witness->capacity, count + 1, sizeof(RationalPoint *));
    if (!exact)
        return FAIL_NO_MEMORY(error);
    witness->exact = exact;
    exact[count] = NULL;
    return ball_index_add(witness->rounded, centre) || FAIL_NO_MEMORY(error);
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
    return ball_index_count(witness->rounded);
}

const Coord *witness_centre(const Witness *witness, size_t i)
{
    return ball_index_centres(witness->rounded) + i * witness->space.dim;
}

char *witness_text(const Witness *witness, size_t i, int axis)
{
    if (witness->exact[i])
        return rational_text(witness->exact[i], axis);
    return strdup(coord_text(witness_centre(witness, i)[axis]).text);
}

/* Only a point very near the rim needs the exact centre. */
static bool ball_covers(const Witness *witness, size_t i, const Coord *point)
{
    const Space *space = &witness->space;
    const Coord *rounded = witness_centre(witness, i);
    if (!witness->exact[i])
        return space_covers(space, rounded, point);
    Space wider = *space, narrower = *space;
    wider.radius += MOST_ROUNDING;
    narrower.radius -= MOST_ROUNDING;
    if (narrower.radius > 0 && space_covers(&narrower, rounded, point))
        return true;
    return space_covers(&wider, rounded, point) && rational_covers(space, witness->exact[i], point);
}

static bool some_ball_covers(const Witness *witness, const Coord *point)
{
    size_t likely = ball_index_find(witness->rounded, point);
    if (likely != NO_BALL && ball_covers(witness, likely, point))
        return true;
    for (size_t i = 0; i < witness_count(witness); i++)
        if (ball_covers(witness, i, point))
            return true;
    return false;
}

bool witness_covers(const Witness *witness, const Coord *points, size_t count, Error *error)
{
    const Space *space = &witness->space;
    for (size_t i = 0; i < count; i++) {
        const Coord *point = points + i * space->dim;
        if (!some_ball_covers(witness, point))
            return FAIL(error, "no %s of the witness covers p%zu %s", space_ball_noun(space), i + 1,
                        point_phrase(space, point).text);
    }
    return true;
}
