#include "engine/hunt/seal.h"

#include "engine/hunt/circle.h"

#define PRECISION 1e-4
#define MAX_ROUNDS 40
#define MAX_CORNERS 256

typedef struct {
    const OpenRegion *region;
    Vec2 point;
    size_t corner_count;
    Vec2 corners[MAX_CORNERS];
} Target;

static Vec2 far_side(Vec2 centre, double radius, Vec2 from)
{
    return vec2_add(centre, vec2_scale(direction_between(from, centre), radius));
}

static void try_arc(const OpenRegion *region, Vec2 centre, double radius, Vec2 from, Vec2 *farthest)
{
    Vec2 at = far_side(centre, radius - OPEN_DEPTH, from);
    if (squared_distance(at, from) > squared_distance(*farthest, from) &&
        open_region_holds(region, at, OPEN_DEPTH))
        *farthest = at;
}

/* The margin helps to close the region but not to cover the point, which therefore counts as a
 * disk as wide as the margin. The region is farthest at a corner, or where the rim of F bulges. */
static Vec2 farthest_from(const Target *target, Vec2 from)
{
    const OpenRegion *region = target->region;
    Vec2 farthest = far_side(target->point, region->margin, from);
    if (target->corner_count == 0)
        return farthest;
    Vec2 rivals[] = {farthest, farthest_point(target->corners, target->corner_count, from)};
    farthest = farthest_point(rivals, 2, from);
    for (size_t i = 0; i < region->reach.corner_count; i++)
        try_arc(region, region->reach.corners[i].at, 1, from, &farthest);
    for (size_t i = 0; i < region->reach.point_count; i++)
        try_arc(region, region->reach.points[i], 2, from, &farthest);
    return farthest;
}

static Threat threat_of(const Target *target, const Enclosure *enclosure)
{
    Threat threat = {1, {target->point}};
    for (size_t i = 0; i < enclosure->pin_count; i++) {
        double distance = vec2_distance(enclosure->pins[i], target->point);
        bool stands_for_point = fabs(distance - target->region->margin) < 1e-12;
        if (!stands_for_point)
            threat.points[threat.count++] = enclosure->pins[i];
    }
    return threat;
}

Seal seal_find(const OpenRegion *region, Vec2 point)
{
    Target target;
    target.region = region;
    target.point = point;
    target.corner_count = open_region_corners(region, OPEN_DEPTH, target.corners, MAX_CORNERS);
    Enclosure enclosure = enclosure_of_point(farthest_from(&target, point));
    for (int round = 0;; round++) {
        Vec2 centre = enclosure.circle.centre, farthest = farthest_from(&target, centre);
        double needed = vec2_distance(centre, farthest);
        if (needed <= enclosure.circle.radius + PRECISION || round == MAX_ROUNDS)
            return (Seal){centre, 1 + region->margin - needed, threat_of(&target, &enclosure)};
        enclosure = enclosure_with(&enclosure, farthest);
    }
}
