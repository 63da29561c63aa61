#include "optimum/witness.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "geometry/ball_index.h"
#include "optimum/rational.h"

/* A centre that misses a point by less than its rounding costs a test in long numbers. Without a
 * limit, a small file could ask for one between each of its points and each of its centres. */
enum { MOST_NEAR_MISSES = 100 };

struct Witness {
    Space space;
    Coord rounding;        /* no centre moves further when it is rounded to the grid */
    BallIndex *rounded;    /* of balls that are wider by so much */
    RationalPoint **exact; /* NULL for each centre that is on the grid */
    size_t capacity;
};

Witness *witness_new(const Space *space)
{
    Witness *witness = calloc(1, sizeof *witness);
    if (!witness)
        return NULL;
    witness->space = *space;
    witness->rounding = (Coord)(sqrt(space->dim) / 2) + 1;
    Space wider = *space;
    wider.radius += witness->rounding;
    witness->rounded = ball_index_new(&wider);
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

typedef struct {
    const Witness *witness;
    const Coord *point;
    int near_misses;
} Search;

/* Of a ball whose wider one covers the point. Only a point very near the rim needs the exact
 * centre. Too many near misses end the search as a hit would. */
static bool ends_search(void *context, size_t ball)
{
    Search *search = context;
    const Witness *witness = search->witness;
    const Coord *rounded = witness_centre(witness, ball);
    if (!witness->exact[ball])
        return space_covers(&witness->space, rounded, search->point);
    Space narrower = witness->space;
    narrower.radius -= witness->rounding;
    return (narrower.radius > 0 && space_covers(&narrower, rounded, search->point)) ||
           rational_covers(&witness->space, witness->exact[ball], search->point) ||
           ++search->near_misses > MOST_NEAR_MISSES;
}

bool witness_covers(const Witness *witness, const Coord *points, size_t count, Error *error)
{
    const Space *space = &witness->space;
    for (size_t i = 0; i < count; i++) {
        Search search = {witness, points + i * space->dim, 0};
        BallFilter filter = {ends_search, &search};
        if (ball_index_find_if(witness->rounded, search.point, &filter) == NO_BALL)
            return FAIL(error, "no %s of the witness covers p%zu %s", space_ball_noun(space), i + 1,
                        point_phrase(space, search.point).text);
        if (search.near_misses > MOST_NEAR_MISSES)
            return FAIL(error,
                        "p%zu is barely missed by more centres of the witness than the limit of %d",
                        i + 1, MOST_NEAR_MISSES);
    }
    return true;
}
