/* Chooses the view of three-dimensional space: which sphere is the globe, and how it is turned. */
#pragma once

#include "engine/game/annotation.h"
#include "picture/scene/projection.h"

/* What a lesson asks for in place of the usual choices. All zero asks for nothing. */
typedef struct {
    bool has_globe, has_front, has_top;
    Coord centre[3];
    double radius;          /* 0 for no globe at all */
    Coord front[3], top[3]; /* places that are to face the viewer, and to be at the top */
} GlobeChoice;

typedef struct {
    const Position *position;
    const Annotations *construction; /* Alice's */
    const Coord *one_ball; /* at the end, the centre of a ball over all the points; else NULL */
    GlobeChoice choice;
    double turn, tilt;        /* in radians, away from the view that faces the point that matters */
    const Projection *before; /* optional: a view of the globe to turn as little as possible from */
} SpaceView;

void space_view_project(const SpaceView *view, Projection *projection);
