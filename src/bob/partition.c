/* The optimal algorithm on a lattice (Theorems 4 and 5): a point gets the disk of its tile. */
#include "base/unused.h"
#include "bob/bob.h"
#include "geometry/tiling.h"

static bool suits(const Space *space, Error *error)
{
    if (!space_is_lattice(space))
        return FAIL(error,
                    "Bob partition plays only on the square and hex lattices; in %s try "
                    "centered or grid",
                    space_phrase(space).text);
    return space->radius == COORD_ONE || FAIL(error, "Bob partition has tiles only for radius 1");
}

static bool place(UNUSED void *state, const Position *position, Coord *centre, UNUSED Error *error)
{
    tiling_centre(tiling_for(position->space), position->last_point, centre);
    for (int i = 0; i < 2; i++)
        centre[i] = coord_clamp(centre[i]);
    return true;
}

static size_t proved_ratio(UNUSED const Space *space)
{
    return 3;
}

const BobType bob_partition = {
    .name = "partition",
    .summary = "uses the disk of the point's tile; lattices only",
    .ratio = "3",
    .suits = suits,
    .proved_ratio = proved_ratio,
    .tiling = tiling_for,
    .place = place,
};
