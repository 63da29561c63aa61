/* A centre drawn uniformly from all the legal ones, by the game's seed. */
#include "base/random.h"

#include <math.h>

#include "base/unused.h"
#include "engine/bob/bob.h"
#include "engine/geometry/vector.h"

static void draw_offset(const Space *space, Random *random, double *offset)
{
    double radius = coord_to_double(space->radius);
    if (!space_is_round(space)) {
        for (int i = 0; i < space->dim; i++)
            offset[i] = random_between(random, -radius, radius);
        return;
    }
    random_direction(random, offset, space->dim);
    vector_scale(offset, pow(random_between(random, 0, 1), 1.0 / space->dim) * radius, space->dim);
}

static bool place(UNUSED void *state, const Position *position, Coord *centre, UNUSED Error *error)
{
    const Space *space = position->space;
    Random random = random_stream(position->settings->seed, position->ball_count);
    double offset[MAX_DIM];
    draw_offset(space, &random, offset);
    space_shift(space, position->last_point, offset, centre);
    space_pull_in(space, centre, position->last_point);
    return true;
}

const BobType bob_random = {
    .name = "random",
    .summary = "picks any legal centre, by the seed",
    .any_norm = true,
    .uses_seed = true,
    .place = place,
};
