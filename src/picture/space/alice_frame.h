/* A game of many dimensions in Alice's own frame: the origin is p1, and each point that leaves the
 * span of those before it adds an axis. It also holds how far each point is from each ball.
 *
 * All that is cubic work, so it is kept, and only the moves that differ are worked out again. */
#pragma once

#include "engine/game/position.h"
#include "engine/geometry/vector.h"

/* A few more than any Alice plays. */
#define ALICE_FRAME_MOST_POINTS (MAX_DIM + 8)

/* Starts as all zero. */
typedef struct {
    Space space;
    size_t point_count, ball_count;
    Coord *points, *balls; /* copies of the moves that the rest is for */
    double *ball_offsets, ball_squares[ALICE_FRAME_MOST_POINTS]; /* from p1 */
    Basis axes;
    int axes_after[ALICE_FRAME_MOST_POINTS];      /* how many there were after each point */
    float (*clearances)[ALICE_FRAME_MOST_POINTS]; /* space_clearance(), by point and ball */
} AliceFrame;

void alice_frame_free(AliceFrame *frame);
/* The position has from 1 to ALICE_FRAME_MOST_POINTS points. */
void alice_frame_update(AliceFrame *frame, const Position *position);
/* All coordinates of a point, as the next function gives them. */
void alice_frame_place(const AliceFrame *frame, const Coord *point, Coord *place);
/* The coordinate of a point along one axis. Axis `axes.count` is the direction, not yet used, that
 * is opposite to the rest of this point: there Alice goes next, if this is Bob's centre. */
double alice_frame_coordinate(const AliceFrame *frame, const Coord *point, int axis);
