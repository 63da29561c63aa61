/* Alice's reach: where one more point would still share a unit disk with all her points so far.
 *
 * The centres that cover her points form K, the intersection of the unit disks around them. Her
 * reach, F, is everything within 1 of K. Its rim is made of arcs of radius 2 around the points that
 * shape K, and arcs of radius 1 around the corners of K. A Reach of all zeros has no points yet. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "engine/geometry/plane.h"

#define REACH_MAX_CORNERS 48

/* Where the unit circles around two points meet on the rim of K. The outward directions there run
 * anticlockwise from `at - first` to `at - second`. */
typedef struct {
    Vec2 at, first, second;
} ReachCorner;

typedef struct {
    bool lost; /* no one disk fits the points, or K has more corners than there is room for */
    size_t point_count, corner_count;
    Vec2 points[REACH_MAX_CORNERS + 1]; /* only those that shape K */
    ReachCorner corners[REACH_MAX_CORNERS];
} Reach;

void reach_add_point(Reach *reach, Vec2 point);

/* 1 less the distance to K: positive inside F, and 1 all over K. Once lost, -1 everywhere. */
double reach_depth(const Reach *reach, Vec2 at);

/* The point of K that lies farthest in a unit direction. There must be a point, and a K. */
Vec2 reach_extreme(const Reach *reach, Vec2 direction);

/* The least box around F. False if there is no point yet, or no F. */
bool reach_box(const Reach *reach, Vec2 *low, Vec2 *high);
