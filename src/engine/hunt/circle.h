/* Circles in floating point.
 *
 * The search uses arithmetic and square roots alone. Unlike sines, those round alike on every
 * machine, so a recorded game can be checked against the hunter anywhere. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "engine/geometry/plane.h"

typedef struct {
    Vec2 centre;
    double radius;
} Circle;

static inline double squared_distance(Vec2 a, Vec2 b)
{
    return vec2_dot(vec2_sub(a, b), vec2_sub(a, b));
}

/* The unit vector from one point to another; along the x-axis if they coincide. */
Vec2 direction_between(Vec2 from, Vec2 to);

/* False if the circles do not meet, or have the same centre. */
bool circle_crossings(Circle a, Circle b, Vec2 crossings[2]);

/* The smallest circle around a set, found by adding the set's farthest point until none is out. */
typedef struct {
    Circle circle;
    size_t pin_count;
    Vec2 pins[3]; /* the points on its rim that keep it from being smaller */
} Enclosure;

Enclosure enclosure_of_point(Vec2 point);

/* The smallest circle around the pins and a point outside. Earlier points may fall out again. */
Enclosure enclosure_with(const Enclosure *enclosure, Vec2 outside);

/* Around one point or more. */
Enclosure enclosure_of_points(const Vec2 *points, size_t count);

Vec2 farthest_point(const Vec2 *points, size_t count, Vec2 from);
