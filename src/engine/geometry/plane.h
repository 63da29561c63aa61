/* Cartesian points of a plane in floating point, y upward: for thinking and drawing only. */
#pragma once

#include <math.h>

typedef struct {
    double x, y;
} Vec2;

static inline Vec2 vec2_add(Vec2 a, Vec2 b)
{
    return (Vec2){a.x + b.x, a.y + b.y};
}

static inline Vec2 vec2_sub(Vec2 a, Vec2 b)
{
    return (Vec2){a.x - b.x, a.y - b.y};
}

static inline Vec2 vec2_scale(Vec2 a, double factor)
{
    return (Vec2){a.x * factor, a.y * factor};
}

/* `a` at 0, `b` at 1. */
static inline Vec2 vec2_mix(Vec2 a, Vec2 b, double share)
{
    return vec2_add(a, vec2_scale(vec2_sub(b, a), share));
}

static inline double vec2_dot(Vec2 a, Vec2 b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double vec2_length(Vec2 a)
{
    return sqrt(vec2_dot(a, a));
}

static inline double vec2_distance(Vec2 a, Vec2 b)
{
    return vec2_length(vec2_sub(a, b));
}

/* A quarter turn anticlockwise. */
static inline Vec2 vec2_left(Vec2 a)
{
    return (Vec2){-a.y, a.x};
}

/* The unit vector along an axis that is most like `a`. */
static inline Vec2 vec2_nearest_axis(Vec2 a)
{
    return fabs(a.x) >= fabs(a.y) ? (Vec2){copysign(1, a.x), 0} : (Vec2){0, copysign(1, a.y)};
}

static inline Vec2 vec2_polar(double length, double angle)
{
    return (Vec2){length * cos(angle), length * sin(angle)};
}

/* A cosine that rounding has taken beyond 1 or -1 counts as that. */
static inline double angle_of_cosine(double cosine)
{
    return acos(fmax(-1, fmin(1, cosine)));
}
