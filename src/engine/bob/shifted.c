/* Bob with a coin: the seed moves a tiling by hexagons, and a point gets the disk of its hexagon.
 * The paper defines the randomized ratio, but this algorithm is not in it. */
#include "base/unused.h"
#include "engine/bob/bob.h"

static bool suits(const Space *space, Error *error)
{
    if (!space_is_euclidean_plane(space))
        return FAIL(error, "Bob shifted plays only in the plane; for %s try centered or grid",
                    space_phrase(space).text);
    return space->radius >= HEXAGONS_LEAST_RADIUS ||
           FAIL(error, "Bob shifted needs a radius of at least %s; centered and grid take any",
                coord_text(HEXAGONS_LEAST_RADIUS).text);
}

static Hexagons hexagons(const Settings *settings)
{
    return hexagons_for_seed(settings->space.radius, settings->seed);
}

static bool place(UNUSED void *state, const Position *position, Coord *centre, UNUSED Error *error)
{
    Hexagons tiling = hexagons(position->settings);
    hexagons_centre(&tiling, position->last_point, centre);
    for (int i = 0; i < 2; i++)
        centre[i] = coord_clamp(centre[i]);
    return true;
}

static size_t proved_ratio(UNUSED const Space *space)
{
    return HEXAGONS_MOST_MET;
}

const BobType bob_shifted = {
    .name = "shifted",
    .summary = "tiles the plane with hexagons, moved by the seed",
    .ratio = "7; on average 4.519 against fixed points",
    .mean_ratio = HEXAGONS_MEAN_MET,
    .uses_seed = true,
    .suits = suits,
    .proved_ratio = proved_ratio,
    .hexagons = hexagons,
    .place = place,
};
