#include "engine/hunt/minimax.h"

#include "engine/hunt/circle.h"

#define BUDGET 70000
/* A hunt for the fifth disk starts no search with more circles than this. */
#define USUAL_CIRCLES 9

Minimax minimax_new(const OpenRegion *region, const Cancel *cancel)
{
    /* A position takes longer with more circles to cross, so a crowded game gets fewer. */
    size_t circles = region->disk_count + region->reach.point_count + region->reach.corner_count;
    long crowd = circles > USUAL_CIRCLES ? (long)circles : USUAL_CIRCLES;
    return (Minimax){.positions_left = (long)BUDGET * USUAL_CIRCLES * USUAL_CIRCLES / crowd / crowd,
                     .cancel = cancel};
}

bool minimax_stopped(const Minimax *search)
{
    return search->positions_left <= 0 || cancel_requested(search->cancel);
}

bool minimax_not_cancelled(const Cancel *cancel, Error *error)
{
    return !cancel_requested(cancel) || FAIL(error, "the search was cancelled");
}

double minimax_centre_step(int disks)
{
    return disks == 2 ? 0.05 : 0.1;
}

void minimax_centres(Vec2 point, int disks, CentreSamples *centres)
{
    double step = minimax_centre_step(disks);
    samples_find_centres(point, point, step, (int)lround(1 / step), centres);
}

static void try_nearest_first(PointSamples *points, Vec2 target)
{
    for (size_t i = 1; i < points->count; i++) {
        Vec2 at = points->at[i];
        if (squared_distance(at, target) < squared_distance(points->at[0], target)) {
            points->at[i] = points->at[0];
            points->at[0] = at;
        }
    }
}

static CentreSample *most_hopeful(CentreSamples *centres)
{
    CentreSample *best = centres->samples;
    for (size_t i = 1; i < centres->count; i++)
        if (centres->samples[i].hope > best->hope)
            best = &centres->samples[i];
    return best;
}

/* A threat beats every centre whose disk closes none of its points, so a dozen of them settle a
 * whole grid. */
static void drop_threatened(CentreSamples *centres, const Threat *threat, double radius,
                            double slack)
{
    size_t before = centres->count;
    centres->count = 0;
    for (size_t i = 0; i < before; i++) {
        CentreSample sample = centres->samples[i];
        double nearest = INFINITY;
        for (size_t j = 0; j < threat->count; j++) {
            double squared = squared_distance(sample.at, threat->points[j]);
            nearest = squared < nearest ? squared : nearest;
        }
        double hope = radius - sqrt(nearest);
        sample.hope = hope < sample.hope ? hope : sample.hope;
        if (sample.hope >= slack)
            centres->samples[centres->count++] = sample;
    }
}

/* These call each other, with one disk fewer each time round. */
/* NOLINTBEGIN(misc-no-recursion) */

/* Against Bob's last disk, a point that wins comes with its threat. */
static bool point_wins(Minimax *search, const OpenRegion *before, Vec2 point, int disks, int slack,
                       Threat *threat)
{
    search->positions_left--;
    OpenRegion region = *before;
    open_region_add_point(&region, point);
    if (disks == 1) {
        Seal seal = seal_find(&region, point);
        *threat = seal.threat;
        return seal.slack < slack * FINE_STEP;
    }
    return !minimax_can_defend(search, &region, point, disks, slack);
}

static bool alice_wins(Minimax *search, const OpenRegion *region, int disks, int slack,
                       Threat *threat)
{
    search->positions_left--;
    PointSamples points;
    samples_find_points(region, &points);
    if (disks > 1)
        samples_add_inner_points(region, &points);
    try_nearest_first(&points, search->last_refutation[disks]);
    for (size_t i = 0; i < points.count; i++) {
        if (point_wins(search, region, points.at[i], disks, slack, threat)) {
            search->last_refutation[disks] = points.at[i];
            return true;
        }
    }
    return false;
}

static bool centre_holds(Minimax *search, const OpenRegion *before, Vec2 centre, int disks,
                         int slack, Threat *threat)
{
    OpenRegion region = *before;
    open_region_add_shaky_disk(&region, centre, slack * FINE_STEP);
    return !alice_wins(search, &region, disks - 1, slack, threat);
}

CentreSample *minimax_defend(Minimax *search, const OpenRegion *region, int disks, int slack,
                             CentreSamples *centres)
{
    while (centres->count > 0 && !minimax_stopped(search)) {
        CentreSample *sample = most_hopeful(centres);
        if (sample->hope < slack * FINE_STEP)
            break;
        Threat threat = {0};
        if (centre_holds(search, region, sample->at, disks, slack, &threat))
            return sample;
        *sample = centres->samples[--centres->count];
        if (threat.count > 0)
            drop_threatened(centres, &threat, 1 + region->margin, slack * FINE_STEP);
    }
    return NULL;
}

bool minimax_can_defend(Minimax *search, const OpenRegion *region, Vec2 point, int disks, int slack)
{
    CentreSamples centres;
    minimax_centres(point, disks, &centres);
    return minimax_defend(search, region, disks, slack, &centres) != NULL;
}

/* NOLINTEND(misc-no-recursion) */

bool minimax_confirm(Minimax *search, const OpenRegion *region, Vec2 centre, int disks)
{
    Threat threat;
    return centre_holds(search, region, centre, disks, 0, &threat);
}
