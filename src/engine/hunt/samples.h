/* The moves that the search tries. All are whole hundredths, which people can read, type and reach
 * with the keys. */
#pragma once

#include "engine/hunt/seal.h"

#define FINE_STEP 0.01
#define MAX_POINT_SAMPLES 256
/* A window of centres is this many steps from its middle to its rim, at most. */
#define WINDOW_STEPS 20

Vec2 samples_round_to_step(Vec2 at);

typedef struct {
    size_t count;
    Vec2 at[MAX_POINT_SAMPLES];
} PointSamples;

/* Alice's: the corners of her region, and places along Bob's grown circles. A point farther out
 * would give up more of her reach. A thin sliver yields none. */
void samples_find_points(const OpenRegion *region, PointSamples *samples);
/* Adds a coarse grid over the whole region, for points that pull Bob's next disk away. */
void samples_add_inner_points(const OpenRegion *region, PointSamples *samples);

typedef struct {
    Vec2 at;
    double hope; /* no threat seen so far leaves it less slack than this */
} CentreSample;

typedef struct {
    size_t count;
    CentreSample samples[4 * WINDOW_STEPS * WINDOW_STEPS];
} CentreSamples;

/* Bob's: the legal centres for a point on a grid within a circle, whose middle is on the grid. */
void samples_find_centres(Vec2 point, Vec2 middle, double step, int steps, CentreSamples *centres);
