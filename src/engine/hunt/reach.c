#include "engine/hunt/reach.h"

#include "engine/hunt/circle.h"

/* Rounding must not lose a K that is a single point. */
#define TOLERANCE 1e-12

static bool within_one(Vec2 a, Vec2 b)
{
    return squared_distance(a, b) <= 1 + TOLERANCE;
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
        if (squared_distance(reach->points[i], point) < TOLERANCE * TOLERANCE)
            return true;
    return false;
}

void reach_add_point(Reach *reach, Vec2 point)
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

Vec2 reach_extreme(const Reach *reach, Vec2 direction)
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
