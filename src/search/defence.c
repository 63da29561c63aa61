#include "search/defence.h"

#include "search/circle.h"

/* The second look is this many times finer than the first, and this many of its own steps wide. */
enum { ZOOM = 5, ZOOM_STEPS = 10 };

static bool seals(const OpenRegion *before, Vec2 point, Vec2 centre)
{
    OpenRegion region = *before;
    open_region_add_disk(&region, centre);
    return vec2_distance(centre, point) <= 1 && open_region_is_sealed(&region);
}

/* If it fails, this is still the legal centre nearest to the middle of what is open. */
static Defence with_one_disk(const OpenRegion *region, Vec2 point)
{
    Seal seal = seal_find(region, point);
    Vec2 offset = vec2_sub(seal.centre, point);
    if (seal.slack < 0 && vec2_length(offset) > 1 - FINE_STEP)
        offset = vec2_scale(offset, (1 - FINE_STEP) / vec2_length(offset));
    Vec2 rounded = vec2_add(point, round_to_fine_step(offset));
    if (seal.slack < 0 || seals(region, point, rounded))
        return (Defence){rounded, seal.slack >= 0, seal.slack};
    return (Defence){seal.centre, 1, seal.slack};
}

/* Asks for one step more than `slack` until no centre gives it, and returns what was reached. */
static int raise_slack(Minimax *search, const OpenRegion *region, int disks, int slack,
                       CentreSamples *centres, Vec2 *centre)
{
    while (slack < MOST_SLACK && minimax_defend(search, region, disks, slack + 1, centres, centre))
        slack++;
    return slack;
}

static void try_more_disks(Minimax *search, const OpenRegion *region, Vec2 point, int disks,
                           Defence *defence)
{
    CentreSamples centres;
    minimax_centres(point, disks, &centres);
    int slack = raise_slack(search, region, disks, LEAST_SLACK - 1, &centres, &defence->centre);
    if (slack < LEAST_SLACK)
        return;
    sample_centres(point, defence->centre, minimax_centre_step(disks) / ZOOM, ZOOM_STEPS, &centres);
    slack = raise_slack(search, region, disks, slack, &centres, &defence->centre);
    defence->disks = slack >= 0 ? disks : 0;
    defence->slack = slack * FINE_STEP;
}

Defence defence_find(const OpenRegion *region, Vec2 point, int most_disks, const Cancel *cancel)
{
    Minimax search = minimax_new(region, cancel);
    Defence defence = with_one_disk(region, point);
    for (int disks = 2; !defence.disks && disks <= most_disks && disks <= MINIMAX_MAX_DISKS;
         disks++)
        try_more_disks(&search, region, point, disks, &defence);
    return defence;
}
