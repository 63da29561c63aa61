/* The sealer: the hunter's search, from Bob's side. He plays to close Alice's open region with the
 * fewest disks. Once her points need two disks there is no such region, and he centres. */
#include <stdlib.h>

#include "base/unused.h"
#include "engine/bob/bob.h"
#include "engine/hunt/minimax.h"
#include "engine/hunt/open_region.h"

static bool sealer_place(const Position *position, Coord *centre, const Cancel *cancel,
                         Error *error)
{
    OpenRegion region = position_region(position, HUNTER_MARGIN);
    Vec2 offset = {0, 0};
    if (!region.reach.lost) {
        Vec2 point = position_region_offset(position, position->last_point);
        offset = vec2_sub(defence_find(&region, point, MINIMAX_MAX_DISKS, cancel).centre, point);
    }
    space_shift(position->space, position->last_point, (double[]){offset.x, offset.y}, centre);
    space_pull_in(position->space, centre, position->last_point);
    return minimax_not_cancelled(cancel, error);
}

static bool suits(const Space *space, Error *error)
{
    if (!space_is_euclidean_plane(space))
        return FAIL(error, "Bob sealer plays only in the plane; for %s try %s",
                    space_phrase(space).text,
                    space_is_lattice(space) ? "partition" : "centered or grid");
    return space->radius == COORD_ONE ||
           FAIL(error, "Bob sealer plays only with radius 1; centered and grid take any");
}

static void *open_sealer(UNUSED const Settings *settings, const BobOptions *options, Error *error)
{
    BobOptions *kept = malloc(sizeof *kept);
    if (kept)
        *kept = options ? *options : (BobOptions){0};
    else
        error_no_memory(error);
    return kept;
}

static bool place(void *state, const Position *position, Coord *centre, Error *error)
{
    const BobOptions *options = state;
    return sealer_place(position, centre, options->cancel, error);
}

const BobType bob_sealer = {
    .name = "sealer",
    .summary = "searches for the disks that leave Alice no move; plane only",
    .needs_points = true,
    .slow = true,
    .suits = suits,
    .open = open_sealer,
    .place = place,
    .hint = sealer_place,
    .close = free,
};
