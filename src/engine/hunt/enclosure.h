/* The smallest circle around a set, found by adding the set's farthest point until none is out. */
#pragma once

#include "engine/hunt/circle.h"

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
