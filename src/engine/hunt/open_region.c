#include "engine/hunt/open_region.h"

#include "engine/hunt/circle.h"

/* Rounding must not lose a K that is a single point. */
#define POINT_TOLERANCE 1e-12

static bool within_one(Vec2 a, Vec2 b)
{
    return squared_distance(a, b) <= 1 + POINT_TOLERANCE;
}

static bool covers_points(const Reach *reach, Vec2 centre)
{
    for (size_t i = 0; i < reach->point_count; i++)
        if (!within_one(centre, reach->points[i]))
            return false;
    return true;
}

static bool same(Vec2 a, Vec2 b)
{
    return a.x == b.x && a.y == b.y;
}

/* Returns whether the unit disk around the point left any corner out. */
static bool cut_corners(Reach *reach, Vec2 point)
{
    size_t before = reach->corner_count;
    reach->corner_count = 0;
    for (size_t i = 0; i < before; i++)
        if (within_one(reach->corners[i].at, point))
            reach->corners[reach->corner_count++] = reach->corners[i];
    return reach->corner_count < before;
}

static void try_corner(Reach *reach, Vec2 first, Vec2 second)
{
    Vec2 chord = vec2_sub(second, first);
    double rise = sqrt(fmax(0, 1 / vec2_dot(chord, chord) - 0.25));
    Vec2 at = vec2_add(vec2_mix(first, second, 0.5), vec2_scale(vec2_left(chord), rise));
    if (!covers_points(reach, at))
        return;
    if (reach->corner_count == REACH_MAX_CORNERS)
        reach->lost = true;
    else
        reach->corners[reach->corner_count++] = (ReachCorner){at, first, second};
}

static bool shapes_a_corner(const Reach *reach, Vec2 point)
{
    for (size_t i = 0; i < reach->corner_count; i++)
        if (same(reach->corners[i].first, point) || same(reach->corners[i].second, point))
            return true;
    return false;
}

static void drop_idle_points(Reach *reach)
{
    size_t before = reach->point_count;
    reach->point_count = 0;
    for (size_t i = 0; i < before; i++)
        if (shapes_a_corner(reach, reach->points[i]))
            reach->points[reach->point_count++] = reach->points[i];
}

static bool has_point(const Reach *reach, Vec2 point)
{
    for (size_t i = 0; i < reach->point_count; i++)
        if (squared_distance(reach->points[i], point) < POINT_TOLERANCE * POINT_TOLERANCE)
            return true;
    return false;
}

static void reach_add_point(Reach *reach, Vec2 point)
{
    /* A unit disk that holds the corners of K holds all of K. */
    if (reach->lost || has_point(reach, point) ||
        (reach->corner_count > 0 && !cut_corners(reach, point)))
        return;
    size_t others = reach->point_count;
    reach->points[reach->point_count++] = point;
    if (others == 0)
        return;
    for (size_t i = 0; i < others; i++) {
        try_corner(reach, reach->points[i], point);
        try_corner(reach, point, reach->points[i]);
    }
    drop_idle_points(reach);
    reach->lost |= reach->corner_count == 0 || reach->point_count > REACH_MAX_CORNERS;
}

static bool corner_faces(const ReachCorner *corner, Vec2 direction)
{
    return vec2_dot(vec2_left(vec2_sub(corner->at, corner->first)), direction) >= 0 &&
           vec2_dot(vec2_left(vec2_sub(corner->at, corner->second)), direction) <= 0;
}

double reach_depth(const Reach *reach, Vec2 at)
{
    if (reach->lost)
        return -1;
    for (size_t i = 0; i < reach->corner_count; i++) {
        Vec2 outward = vec2_sub(at, reach->corners[i].at);
        if (corner_faces(&reach->corners[i], outward))
            return 1 - vec2_length(outward);
    }
    double farthest = 1;
    for (size_t i = 0; i < reach->point_count; i++) {
        double squared = squared_distance(at, reach->points[i]);
        farthest = squared > farthest ? squared : farthest;
    }
    return 2 - sqrt(farthest);
}

/* The point of K that lies farthest in a unit direction. There must be a point, and a K. */
static Vec2 reach_extreme(const Reach *reach, Vec2 direction)
{
    for (size_t i = 0; i < reach->corner_count; i++)
        if (corner_faces(&reach->corners[i], direction))
            return reach->corners[i].at;
    Vec2 hindmost = reach->points[0];
    for (size_t i = 1; i < reach->point_count; i++)
        if (vec2_dot(reach->points[i], direction) < vec2_dot(hindmost, direction))
            hindmost = reach->points[i];
    return vec2_add(hindmost, direction);
}

bool reach_box(const Reach *reach, Vec2 *low, Vec2 *high)
{
    if (reach->lost || reach->point_count == 0)
        return false;
    low->x = reach_extreme(reach, (Vec2){-1, 0}).x - 1;
    low->y = reach_extreme(reach, (Vec2){0, -1}).y - 1;
    high->x = reach_extreme(reach, (Vec2){1, 0}).x + 1;
    high->y = reach_extreme(reach, (Vec2){0, 1}).y + 1;
    return true;
}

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

static const Coord *anchor(const Position *position)
{
    return position->point_count ? position_point(position, 0) : NULL;
}

Vec2 position_region_offset(const Position *position, const Coord *point)
{
    double offset[2] = {0}; /* on the line, y stays 0 */
    space_offset(position->space, anchor(position), point, offset);
    return (Vec2){offset[0], offset[1]};
}

void position_region_point(const Position *position, Vec2 at, Coord *point)
{
    space_shift(position->space, anchor(position), (const double[]){at.x, at.y}, point);
}

OpenRegion position_region(const Position *position, double margin)
{
    OpenRegion region = open_region_new(margin);
    for (size_t i = 0; i < position->point_count && !region.reach.lost; i++)
        open_region_add_point(&region,
                              position_region_offset(position, position_point(position, i)));
    for (size_t i = 0; i < position->ball_count && !region.reach.lost; i++)
        open_region_add_disk(&region, position_region_offset(position, position_ball(position, i)));
    return region;
}
