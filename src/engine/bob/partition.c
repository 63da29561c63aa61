/* On a lattice, a point gets the ball of its tile. In the plane that is optimal (Theorems 4 and 5).
 * The ratio 5 on the cubic lattice is a result of the paper's journal version. */
#include "base/unused.h"
#include "engine/bob/bob.h"
#include "engine/geometry/tiling.h"

static bool suits(const Space *space, Error *error)
{
    if (!space_is_lattice(space))
        return FAIL(error,
                    "Bob partition plays only on a lattice; in %s try "
                    "centered or grid",
                    space_phrase(space).text);
    return space->radius == COORD_ONE || FAIL(error, "Bob partition has tiles only for radius 1");
}

static bool place(UNUSED void *state, const Position *position, Coord *centre, UNUSED Error *error)
{
    tiling_centre(tiling_for(position->space), position->last_point, centre);
    for (int i = 0; i < position->space->dim; i++)
        centre[i] = coord_clamp(centre[i]);
    return true;
}

const BobType bob_partition = {
    .name = "partition",
    .summary = "uses the ball of the point's tile; lattices only",
    .ratio = "3; 5 on the cubic lattice",
    .suits = suits,
    .proved_ratio = tiling_most_met,
    .tiling = tiling_for,
    .place = place,
};
