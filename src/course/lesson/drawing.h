/* One thing that a lesson draws over the game. */
#pragma once

#include "course/lesson/expression/value.h"
#include "picture/scene/scene_builder.h"

typedef enum {
    DRAW_SPOT,
    DRAW_CANDIDATE,
    DRAW_SEGMENT,
    DRAW_ARROW,
    DRAW_CIRCLE, /* a sphere, in more dimensions */
    DRAW_HALF,   /* of a circle or sphere, by its centre and its pole */
    DRAW_RING,   /* in a view of space, the edge of such a half */
    DRAW_DISK,   /* a unit one: of the offline cover, or with a colour, one of Bob's */
    DRAW_WEDGE,  /* by its apex, the end of its axis, and the angle to either side */
    DRAW_ROOM,   /* nothing, but the view holds this circle */
    DRAW_TEXT,   /* from here on, labels may hold expressions */
    DRAW_GLOBE,  /* a sphere or circle, with what Bob's balls cover of it */
    DRAW_MEASURE,
    DRAW_ANGLE, /* at the second point */
    DRAW_ARC,   /* by its centre, its start, and a point on the ray of its end */
    DRAW_TRIANGLE,
    DRAW_WEIGHT,    /* a filled circle */
    DRAW_UNCOVERED, /* the part of a disk that Bob's balls leave */
    DRAW_MAGNIFY,   /* the gap between a point and the ball with this centre */
    DRAW_SHAPE,     /* a cube or a cross of the cubic lattice, by its middle */
} DrawingKind;

typedef struct {
    DrawingKind kind;
    Coord points[3][LESSON_MOST_DIM];
    double number;
    size_t colour; /* that of Bob's ball with this number, from 1; 0 for its kind's own */
    char label[LABEL_SIZE];
} Drawing;

/* `wedges` counts those drawn so far, so that each gets another tint. */
void drawing_add(const Drawing *drawing, const SceneBuilder *builder, const Position *position,
                 size_t *wedges);
