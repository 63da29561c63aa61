#include "engine/hunt/samples.h"

#include "engine/hunt/circle.h"

/* Rounding to hundredths moves a point by at most 0.0071, so from this deep it stays open. */
#define INSET 0.008
#define INNER_STEP 0.25

/* The cosine and sine of a sixtieth of a turn. */
#define PLACES_ON_A_CIRCLE 60
static const Vec2 turn = {0.9945218953682733, 0.10452846326765347};

Vec2 samples_round_to_step(Vec2 at)
{
    return (Vec2){round(at.x / FINE_STEP) * FINE_STEP, round(at.y / FINE_STEP) * FINE_STEP};
}

static void offer(const OpenRegion *region, Vec2 at, PointSamples *samples)
{
    if (samples->count < MAX_POINT_SAMPLES && open_region_holds(region, at, INSET))
        samples->at[samples->count++] = samples_round_to_step(at);
}

void samples_find_points(const OpenRegion *region, PointSamples *samples)
{
    samples->count = open_region_corners(region, INSET, samples->at, MAX_POINT_SAMPLES);
    for (size_t i = 0; i < samples->count; i++)
        samples->at[i] = samples_round_to_step(samples->at[i]);
    for (size_t i = 0; i < region->disk_count; i++) {
        Vec2 spoke = {region->radii[i] + INSET, 0};
        for (int place = 0; place < PLACES_ON_A_CIRCLE; place++) {
            offer(region, vec2_add(region->disks[i], spoke), samples);
            spoke = vec2_add(vec2_scale(spoke, turn.x), vec2_scale(vec2_left(spoke), turn.y));
        }
    }
}

void samples_add_inner_points(const OpenRegion *region, PointSamples *samples)
{
    Vec2 low, high;
    if (!reach_box(&region->reach, &low, &high))
        return;
    for (int row = 0; low.y + row * INNER_STEP < high.y; row++)
        for (int column = 0; low.x + column * INNER_STEP < high.x; column++)
            offer(region, vec2_add(low, vec2_scale((Vec2){column, row}, INNER_STEP)), samples);
}

void samples_find_centres(Vec2 point, Vec2 middle, double step, int steps, CentreSamples *centres)
{
    centres->count = 0;
    for (int row = -steps; row <= steps; row++) {
        for (int column = -steps; column <= steps; column++) {
            if (row * row + column * column > steps * steps)
                continue;
            Vec2 at = vec2_add(middle, vec2_scale((Vec2){column, row}, step));
            double hope = 1 - vec2_distance(at, point);
            if (hope >= 0)
                centres->samples[centres->count++] = (CentreSample){at, hope};
        }
    }
}
