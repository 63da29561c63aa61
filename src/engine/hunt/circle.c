#include "engine/hunt/circle.h"

Vec2 direction_between(Vec2 from, Vec2 to)
{
    double distance = vec2_distance(from, to);
    return distance > 0 ? vec2_scale(vec2_sub(to, from), 1 / distance) : (Vec2){1, 0};
}

bool circle_crossings(Circle a, Circle b, Vec2 crossings[2])
{
    Vec2 axis = vec2_sub(b.centre, a.centre);
    double squared = vec2_dot(axis, axis);
    if (squared == 0)
        return false;
    /* Both are measured in lengths of the axis. */
    double along = 0.5 + (a.radius * a.radius - b.radius * b.radius) / (2 * squared);
    double across_squared = a.radius * a.radius / squared - along * along;
    if (across_squared < 0)
        return false;
    Vec2 foot = vec2_mix(a.centre, b.centre, along);
    Vec2 across = vec2_scale(vec2_left(axis), sqrt(across_squared));
    crossings[0] = vec2_add(foot, across);
    crossings[1] = vec2_sub(foot, across);
    return true;
}

#define TOLERANCE 1e-12
/* A handful of rounds is usual. The limit only keeps rounding from going in circles. */
#define MAX_ROUNDS 100

Enclosure enclosure_of_point(Vec2 point)
{
    return (Enclosure){{point, 0}, 1, {point}};
}

static Enclosure pinned_by_two(Vec2 a, Vec2 b)
{
    return (Enclosure){{vec2_mix(a, b, 0.5), 0}, 2, {a, b}};
}

static Enclosure pinned_by_three(Vec2 a, Vec2 b, Vec2 c)
{
    Vec2 across = vec2_left(vec2_sub(b, a));
    double height = vec2_dot(across, vec2_sub(c, a));
    if (height == 0)
        return pinned_by_two(a, b);
    double rise = vec2_dot(vec2_sub(c, a), vec2_sub(c, b)) / (2 * height);
    return (Enclosure){{vec2_add(vec2_mix(a, b, 0.5), vec2_scale(across, rise)), 0}, 3, {a, b, c}};
}

/* Widening each trial to hold the old pins spares a test for "holds them, up to rounding". */
static void keep_smaller(Enclosure *best, Enclosure trial, const Enclosure *old)
{
    Vec2 centre = trial.circle.centre;
    trial.circle.radius = vec2_distance(centre, farthest_point(old->pins, old->pin_count, centre));
    if (trial.circle.radius < best->circle.radius)
        *best = trial;
}

Enclosure enclosure_with(const Enclosure *enclosure, Vec2 outside)
{
    Enclosure best = {.circle.radius = INFINITY};
    const Vec2 *pins = enclosure->pins;
    for (size_t i = 0; i < enclosure->pin_count; i++) {
        keep_smaller(&best, pinned_by_two(outside, pins[i]), enclosure);
        for (size_t j = 0; j < i; j++)
            keep_smaller(&best, pinned_by_three(outside, pins[i], pins[j]), enclosure);
    }
    return best;
}

Enclosure enclosure_of_points(const Vec2 *points, size_t count)
{
    Enclosure enclosure = enclosure_of_point(points[0]);
    for (int round = 0; round < MAX_ROUNDS; round++) {
        Vec2 farthest = farthest_point(points, count, enclosure.circle.centre);
        if (vec2_distance(farthest, enclosure.circle.centre) <= enclosure.circle.radius + TOLERANCE)
            break;
        enclosure = enclosure_with(&enclosure, farthest);
    }
    return enclosure;
}

Vec2 farthest_point(const Vec2 *points, size_t count, Vec2 from)
{
    Vec2 farthest = points[0];
    for (size_t i = 1; i < count; i++)
        if (squared_distance(points[i], from) > squared_distance(farthest, from))
            farthest = points[i];
    return farthest;
}
