#include "engine/hunt/defence.h"

#include "engine/hunt/circle.h"

/* The second look is this many times finer than the first, and this many of its own steps wide. */
enum { ZOOM = 5, ZOOM_STEPS = 10 };
/* With this much there is no second look, and the centre stays on the coarse steps of the keys. */
enum { AMPLE_SLACK = 8 };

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
    Vec2 rounded = vec2_add(point, samples_round_to_step(offset));
    if (seal.slack < 0 || seals(region, point, rounded))
        return (Defence){rounded, seal.slack >= 0, seal.slack};
    return (Defence){seal.centre, 1, seal.slack};
}

typedef struct {
    Minimax *search;
    const OpenRegion *region;
    int disks;
    int slack; /* the most reached so far, by `centre` */
    Vec2 centre;
} Climb;

/* Asks for `stride` more slack until no centre gives it. */
static void climb_through(Climb *climb, CentreSamples *centres, int stride)
{
    while (climb->slack + stride <= MOST_SLACK) {
        int slack = climb->slack + stride;
        CentreSample *found =
            minimax_defend(climb->search, climb->region, climb->disks, slack, centres);
        if (!found)
            return;
        if (slack > 0 && climb->disks == 2 &&
            !minimax_confirm(climb->search, climb->region, found->at, climb->disks)) {
            *found = centres->samples[--centres->count];
            continue;
        }
        climb->slack = slack;
        climb->centre = found->at;
    }
}

static void try_more_disks(Minimax *search, const OpenRegion *region, Vec2 point, int disks,
                           Defence *defence)
{
    /* With three disks every step up takes much time. */
    int stride = disks == 2 ? 1 : 2;
    Climb climb = {search, region, disks, LEAST_SLACK - stride, point};
    CentreSamples centres;
    minimax_centres(point, disks, &centres);
    climb_through(&climb, &centres, stride);
    if (climb.slack < LEAST_SLACK)
        return;
    if (climb.slack < AMPLE_SLACK) {
        double step = minimax_centre_step(disks) / ZOOM;
        samples_find_centres(point, climb.centre, step, ZOOM_STEPS, &centres);
        climb_through(&climb, &centres, 1);
    }
    *defence = (Defence){climb.centre, climb.slack >= 0 ? disks : 0, climb.slack * FINE_STEP};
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
