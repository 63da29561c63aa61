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
