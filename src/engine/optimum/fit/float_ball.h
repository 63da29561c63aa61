/* The smallest ball around some points, in floating point: quick, and to be checked.
 *
 * Its centre is a weighted mean of a few points on its rim, the support. The method adds the
 * farthest point to the support and drops those whose weight falls to zero, so the radius only
 * grows. Lengths are in radii, from an origin among the points. */
#pragma once

#include "engine/optimum/effort.h"
#include "engine/optimum/selection.h"

typedef struct {
    int dim, capacity;
    int count; /* of the support; set it to 0 to start afresh */
    uint32_t *support;
    double *weights;
    double *centre, radius_squared;
    double *factor; /* rows of the Cholesky factor of (1 + a . b), for a and b in the support */
} FloatBall;

/* For up to `most_points` at a time. False without memory; clear it either way. */
bool float_ball_init(FloatBall *ball, int dim, size_t most_points);
void float_ball_clear(FloatBall *ball);

/* A point in the units of a FloatBall, and the way back to the grid. */
void float_ball_offset(const Space *space, const Coord *origin, const Coord *point, double *offset);
void float_ball_place(const Space *space, const Coord *origin, const double *offset, Coord *point);
/* Whether two offsets seem no more than `length` apart, ties included. */
bool float_ball_within(const double *a, const double *b, int dim, double length);

/* Goes on from the present support, and says whether the points seem to fit in radius 1. It stops
 * when that is clear, or when cancelled, but not for lack of steps. */
bool float_ball_enclose(FloatBall *ball, const double *offsets, size_t count, Effort *effort);
/* Takes back a point that did not fit, keeping what was learnt about the others. */
void float_ball_forget(FloatBall *ball, const double *offsets, uint32_t point);
