#include "engine/hunt/attack.h"

#include "engine/hunt/circle.h"

#define VISIBLE_DEPTH 0.02

/* Just past the rim of the first disk, where it is nearest to the first point: that keeps the most
 * of her reach. */
static Vec2 second_point(const OpenRegion *region)
{
    Vec2 outward = direction_between(region->disks[0], region->reach.points[0]);
    return samples_round_to_step(
        vec2_add(region->disks[0], vec2_scale(outward, region->radii[0] + FINE_STEP)));
}

static OpenRegion with_point(const OpenRegion *before, Vec2 point)
{
    OpenRegion region = *before;
    open_region_add_point(&region, point);
    return region;
}

/* Only a gap that a person can see counts. */
static bool beats_centring(const OpenRegion *before, Vec2 point)
{
    OpenRegion region = *before;
    open_region_add_disk(&region, point);
    Vec2 corner;
    return open_region_corners(&region, VISIBLE_DEPTH, &corner, 1) > 0;
}

/* Against one disk. If no point wins by force, she prefers those that beat a centred disk. */
static Vec2 hardest_to_seal(const OpenRegion *before, const PointSamples *points)
{
    Vec2 best = points->at[0];
    double least = INFINITY;
    for (size_t i = 0; i < points->count; i++) {
        OpenRegion region = with_point(before, points->at[i]);
        double comfort = seal_find(&region, points->at[i]).slack;
        if (comfort >= 0 && !beats_centring(&region, points->at[i]))
            comfort += 1;
        if (comfort < least) {
            least = comfort;
            best = points->at[i];
        }
    }
    return best;
}

/* Against two disks: moves `best` to the point that leaves the least slack, and returns that slack.
 * A point that lets the first disk seal the game would let Bob beat the target, and is skipped. */
static int hardest_to_defend(Minimax *search, const OpenRegion *before, const PointSamples *points,
                             Vec2 *best)
{
    int least = MOST_SLACK + 1;
    for (size_t i = 0; i < points->count && least >= LEAST_SLACK; i++) {
        Vec2 point = points->at[i];
        OpenRegion region = with_point(before, point);
        if (seal_find(&region, point).slack > -FINE_STEP)
            continue;
        while (least >= LEAST_SLACK && !minimax_can_defend(search, &region, point, 2, least)) {
            if (minimax_stopped(search))
                return least;
            least--;
            *best = point;
        }
    }
    return least;
}

static bool beats_two_centred_disks(const OpenRegion *before, Vec2 point)
{
    OpenRegion region = with_point(before, point);
    open_region_add_disk(&region, point);
    PointSamples replies;
    samples_find_points(&region, &replies);
    for (size_t i = 0; i < replies.count; i++) {
        OpenRegion last = with_point(&region, replies.at[i]);
        if (beats_centring(&last, replies.at[i]))
            return true;
    }
    return false;
}

/* Centered's first two disks are sound, and the point that is hardest for a perfect Bob lets him
 * through. So if no point wins by force, she picks among those that punish centring. */
static Vec2 third_point(const OpenRegion *region, PointSamples *points, const Cancel *cancel)
{
    Minimax search = minimax_new(region, cancel);
    samples_add_inner_points(region, points);
    Vec2 best = hardest_to_seal(region, points);
    if (hardest_to_defend(&search, region, points, &best) < 0)
        return best;
    PointSamples traps = {0};
    for (size_t i = 0; i < points->count; i++)
        if (beats_two_centred_disks(region, points->at[i]))
            traps.at[traps.count++] = points->at[i];
    hardest_to_defend(&search, region, &traps, &best);
    return best;
}

Vec2 attack_find(const OpenRegion *region, const Cancel *cancel)
{
    if (region->disk_count == 1)
        return second_point(region);
    PointSamples points;
    samples_find_points(region, &points);
    if (points.count == 0) {
        Vec2 in_sliver;
        open_region_deepest(region, &in_sliver);
        return in_sliver;
    }
    return region->disk_count == 2 ? third_point(region, &points, cancel)
                                   : hardest_to_seal(region, &points);
}
