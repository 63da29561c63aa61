/* Balls on the line or in the plane, for which a search takes bounded time however they lie. It is
 * slower than the grid of a BallIndex, which puts here the balls that it has no room for. */
#pragma once

#include "engine/geometry/ball_tree.h"

typedef struct BallCrowd BallCrowd;

/* NULL without memory. */
BallCrowd *ball_crowd_new(const Space *space);
void ball_crowd_free(BallCrowd *crowd);

/* In rising order of `ball`. False without memory, and then nothing has changed. */
bool ball_crowd_add(BallCrowd *crowd, const Coord *centre, uint32_t ball);
/* Keeps the balls numbered below `count`. */
void ball_crowd_truncate(BallCrowd *crowd, uint32_t count);

/* The number of ball `i` in the order they came, or NO_BALL past the last. */
size_t ball_crowd_member(const BallCrowd *crowd, size_t i);
size_t ball_crowd_find(const BallCrowd *crowd, const Coord *point);
