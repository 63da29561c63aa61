/* Points of space as a viewer has them: x rightward, y upward, z toward the viewer. */
#pragma once

#include "engine/geometry/plane.h"

typedef struct {
    double x, y, z;
} Vec3;

static inline Vec3 vec3_add(Vec3 a, Vec3 b)
{
    return (Vec3){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline Vec3 vec3_sub(Vec3 a, Vec3 b)
{
    return (Vec3){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline Vec3 vec3_scale(Vec3 a, double factor)
{
    return (Vec3){a.x * factor, a.y * factor, a.z * factor};
}

/* `a` and `b` in these amounts. */
static inline Vec3 vec3_blend(Vec3 a, double of_a, Vec3 b, double of_b)
{
    return vec3_add(vec3_scale(a, of_a), vec3_scale(b, of_b));
}

static inline double vec3_dot(Vec3 a, Vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline Vec3 vec3_cross(Vec3 a, Vec3 b)
{
    return (Vec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline double vec3_length(Vec3 a)
{
    return sqrt(vec3_dot(a, a));
}

/* Zero stays zero. */
static inline Vec3 vec3_unit(Vec3 a)
{
    double length = vec3_length(a);
    return length > 0 ? vec3_scale(a, 1 / length) : a;
}

/* The part of `a` at right angles to a unit vector. */
static inline Vec3 vec3_across(Vec3 a, Vec3 unit)
{
    return vec3_blend(a, 1, unit, -vec3_dot(a, unit));
}

/* The unit vector at right angles to `unit` that is nearest to `wish`, or any if none is nearest.
 */
static inline Vec3 vec3_unit_across(Vec3 wish, Vec3 unit)
{
    Vec3 across = vec3_across(wish, unit);
    if (vec3_length(across) < 1e-7)
        across = vec3_across(fabs(unit.y) < 0.9 ? (Vec3){0, -1, 0} : (Vec3){0, 0, 1}, unit);
    return vec3_unit(across);
}

/* Where it is drawn. */
static inline Vec2 vec3_flat(Vec3 a)
{
    return (Vec2){a.x, a.y};
}
