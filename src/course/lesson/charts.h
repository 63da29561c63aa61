/* The charts of the lessons. Each replaces the shapes of the scene. */
#pragma once

#include "engine/geometry/space.h"
#include "picture/scene/scene.h"

enum { CHARTS_MOST_DIM = 32, CHARTS_MOST_THROWS = 5000, CHARTS_MOST_BARS = 6 };

typedef struct {
    double length;
    size_t shade;
    char label[LABEL_SIZE];
} Bar;

/* One under another, each with its label above it. The longest is as wide as the page. */
void charts_draw_bars(Scene *scene, const Bar *bars, size_t count);

/* The paper's lower and upper bounds on the ratio, from the line to this dimension. */
void charts_draw_bounds(Scene *scene, int last_dim);

/* How many hexagons a unit disk meets on average, over the tilings of seeds 1 to `throws`.
 * `so_far`, unless NULL, gets that mean after each of them. */
double charts_mean_met(const Coord *disk, size_t throws, double *so_far);
/* The last of those tilings, and under it the mean against the number of throws. */
void charts_draw_mean(Scene *scene, const Coord *disk, size_t throws);
