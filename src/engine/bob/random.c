/* A centre drawn uniformly from all the legal ones, by the game's seed. */
#include "base/random.h"

#include <math.h>

#include "base/unused.h"
#include "engine/bob/bob.h"
#include "engine/geometry/vector.h"

static bool place(UNUSED void *state, const Position *position, Coord *centre, UNUSED Error *error)
{
    const Space *space = position->space;
    Random random = random_stream(position->settings->seed, position->ball_count);
    double offset[MAX_DIM];
    random_direction(&random, offset, space->dim);
    double share = pow(random_between(&random, 0, 1), 1.0 / space->dim);
    vector_scale(offset, share * coord_to_double(space->radius), space->dim);
    space_shift(space, position->last_point, offset, centre);
    space_pull_in(space, centre, position->last_point);
    return true;
}

const BobType bob_random = {
    .name = "random",
    .summary = "picks any legal centre, by the seed",
    .uses_seed = true,
    .place = place,
};
