#include "engine/hunt/open_region.h"

#include "engine/hunt/circle.h"

/* A computed crossing may miss its own circles by this much. */
#define TOLERANCE 1e-10
#define DEPTH_PRECISION 1e-6

OpenRegion open_region_new(double margin)
{
    return (OpenRegion){.margin = margin};
}

void open_region_add_point(OpenRegion *region, Vec2 point)
{
    reach_add_point(&region->reach, point);
}

void open_region_add_disk(OpenRegion *region, Vec2 centre)
{
    open_region_add_shaky_disk(region, centre, 0);
}

void open_region_add_shaky_disk(OpenRegion *region, Vec2 centre, double slack)
{
    /* F only ever shrinks, so a disk that is clear of it by more than any depth never matters. */
    if (region->reach.lost || reach_depth(&region->reach, centre) < -2 - region->margin)
        return;
    if (region->disk_count == OPEN_REGION_MAX_DISKS) {
        region->reach.lost = true;
        return;
    }
    region->disks[region->disk_count] = centre;
    region->radii[region->disk_count++] = 1 + region->margin - slack;
}

double open_region_depth(const OpenRegion *region, Vec2 at)
{
    double depth = reach_depth(&region->reach, at);
    for (size_t i = 0; i < region->disk_count; i++) {
        double clearance = vec2_distance(at, region->disks[i]) - region->radii[i];
        depth = clearance < depth ? clearance : depth;
    }
    return depth;
}

bool open_region_holds(const OpenRegion *region, Vec2 at, double inset)
{
    inset -= TOLERANCE;
    for (size_t i = 0; i < region->disk_count; i++) {
        double radius = region->radii[i] + inset;
        if (squared_distance(at, region->disks[i]) < radius * radius)
            return false;
    }
    return reach_depth(&region->reach, at) >= inset;
}

typedef struct {
    const OpenRegion *region;
    double inset;
    Vec2 *corners;
    size_t count, room;
} CornerList;

static void offer(CornerList *list, Vec2 at)
{
    if (list->count < list->room && open_region_holds(list->region, at, list->inset))
        list->corners[list->count++] = at;
}

static void offer_crossings(CornerList *list, Circle a, Circle b)
{
    Vec2 crossings[2];
    if (circle_crossings(a, b, crossings)) {
        offer(list, crossings[0]);
        offer(list, crossings[1]);
    }
}

size_t open_region_corners(const OpenRegion *region, double inset, Vec2 *corners, size_t room)
{
    const Reach *reach = &region->reach;
    if (reach->lost)
        return 0;
    CornerList list = {region, inset, corners, 0, room};
    for (size_t i = 0; i < region->disk_count && list.count < room; i++) {
        Circle disk = {region->disks[i], region->radii[i] + inset};
        for (size_t j = 0; j < i; j++)
            offer_crossings(&list, disk, (Circle){region->disks[j], region->radii[j] + inset});
        for (size_t j = 0; j < reach->point_count; j++)
            offer_crossings(&list, disk, (Circle){reach->points[j], 2 - inset});
        for (size_t j = 0; j < reach->corner_count; j++)
            offer_crossings(&list, disk, (Circle){reach->corners[j].at, 1 - inset});
    }
    /* A piece without a corner has the whole rim of F around it, so take any point of that. */
    Vec2 east = reach->point_count ? reach_extreme(reach, (Vec2){1, 0}) : (Vec2){0, 0};
    offer(&list, (Vec2){east.x + 1 - inset, east.y});
    return list.count;
}

bool open_region_is_sealed(const OpenRegion *region)
{
    Vec2 corner;
    return open_region_corners(region, OPEN_DEPTH, &corner, 1) == 0;
}

bool open_region_deepest(const OpenRegion *region, Vec2 *at)
{
    if (open_region_corners(region, OPEN_DEPTH, at, 1) == 0)
        return false;
    double reached = OPEN_DEPTH, too_deep = 1;
    while (too_deep - reached > DEPTH_PRECISION) {
        double depth = (reached + too_deep) / 2;
        if (open_region_corners(region, depth, at, 1) > 0)
            reached = depth;
        else
            too_deep = depth;
    }
    return true;
}
