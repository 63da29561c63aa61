/* The geometry of the hunt by brute force and trigonometry, and ways to play it. */
#pragma once

#include "base/random.h"
#include "engine/geometry/plane.h"
#include "engine/match/match.h"

/* Uniform in a disk. */
Vec2 random_near(Random *random, Vec2 centre, double radius);
Vec2 plane_point(const Coord *point);

/* Whether one unit disk covers two or more points. */
bool fit_one_disk(const Vec2 *points, size_t count);
/* Whether the rules of the hunt let Alice play here. */
bool independently_open(const Position *position, Vec2 at);

/* Lets Alice move if it is her turn. False once the match is over. */
bool hunt_on(Match *match);
/* Bob's centre, relative to the pending point. */
void place_at_offset(Match *match, Vec2 offset);
