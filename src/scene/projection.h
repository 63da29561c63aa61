/* How a space of any dimension is laid on a flat picture. */
#pragma once

#include "game/position.h"
#include "geometry/plane.h"

typedef enum {
    PROJECTION_LINE,
    PROJECTION_PLANE,
    PROJECTION_SECTION, /* a true cross-section: it shows only what lies in one plane */
    PROJECTION_SOLID,   /* all of three-dimensional space, seen from far away */
} ProjectionKind;

typedef struct {
    ProjectionKind kind;
    Space space;
    Coord origin[MAX_DIM];         /* the point that is drawn at (0, 0) */
    double x[MAX_DIM], y[MAX_DIM]; /* the unit vectors drawn rightward and upward */
    double toward[3];              /* in a solid view, the one that points at the viewer */
    char name[96];                 /* which section or view this is; empty if there is only one */
} Projection;

/* A view of space in which no two axes and no corners of the icosahedron line up. */
#define PROJECTION_USUAL_TURN 0.5
#define PROJECTION_USUAL_TILT 0.35

typedef struct {
    Vec2 at;
    double off; /* how far off a section the point lies; in a solid view, how far toward us */
} Projected;

/* For the line, the plane and the lattices. */
void projection_flat(Projection *projection, const Space *space);
/* The section along two different axes, counted from 0. */
void projection_axes(Projection *projection, const Space *space, const Coord *through, int across,
                     int up);
/* A section through all the points, or through the first three that span a plane. */
void projection_through(Projection *projection, const Space *space, const Coord *const *points,
                        size_t count);
/* The usual projection. From three dimensions on it is the section through p1, the last point and
 * Alice's `next` (which may be NULL), in which each step of the hemisphere proof looks the same. */
void projection_following(Projection *projection, const Position *position, const Coord *next);
/* Space turned about its third axis, then tilted toward the viewer. Angles are in radians. The
 * pivot is the origin, or the point `near` if the origin is far from that. */
void projection_solid(Projection *projection, const Space *space, const Coord *near, double turn,
                      double tilt);

Projected projection_of_point(const Projection *projection, const Coord *point);
Projected projection_of_vector(const Projection *projection, const double *vector);
/* Whether a point is part of the picture, and not off the section. */
bool projection_shows(const Projection *projection, Projected image);
/* Moves a point so that its image moves by `shift`. `out` may be `from`. */
void projection_shift(const Projection *projection, const Coord *from, Vec2 shift, Coord *out);
