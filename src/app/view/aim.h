/* What a person is about to place: Bob's centre, Alice's point, or an answer. */
#pragma once

#include "base/error.h"
#include "picture/scene/projection.h"

/* Past this dimension, a centre's two coordinates in the picture say more than its first four. */
#define AIM_MOST_LISTED_DIM 4

typedef enum {
    AIM_NONE,
    AIM_MOVE,
    AIM_PROBE, /* a ball to move about, which is never placed */
    AIM_ANSWER_POINT,
    AIM_ANSWER_BALL,
} AimKind;

typedef struct {
    AimKind kind;
    Coord at[MAX_DIM];
    const Position *position;
    const Projection *projection;
    double resolution; /* the shortest length that the person can tell apart; 0 if not known */
    size_t snap;       /* the snap_place(), or the open place, that it went to last */
} Aim;

/* Whether it is a centre, and not a point of Alice's. */
bool aim_is_ball(const Aim *aim);
/* `at` may be NULL, for the origin. */
void aim_at(Aim *aim, const Coord *at);
/* Onto the last point; a probe, onto the origin. */
void aim_reset(Aim *aim);
/* One step in the picture, or in dimension 3 out of it. One of the three is 1 or -1. */
void aim_step(Aim *aim, int right, int up, int nearer, bool fine);
/* To the next of the exact centres around the point. */
void aim_snap(Aim *aim);
/* Whether Alice has an open region here that can be searched. */
bool aim_may_find_open(const Aim *aim);
/* To a place in that region, and each time to another part of it. False if it has none. */
bool aim_at_open(Aim *aim);
/* What a person means who points at this place of the picture, to within `precision`. */
void aim_find(const Aim *aim, Vec2 target, double precision, Coord *out);
/* To coordinates as typed. */
bool aim_read(Aim *aim, const char *text, Error *error);
