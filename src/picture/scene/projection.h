/* How a space of any dimension is laid on a flat picture. */
#pragma once

#include "engine/game/position.h"
#include "picture/space/curves.h"
#include "picture/space/layers.h"

typedef enum {
    PROJECTION_LINE,
    PROJECTION_PLANE,
    PROJECTION_SECTION,   /* a true cross-section: it shows only what lies in one plane */
    PROJECTION_SPACE,     /* all of three-dimensional space, seen from far away */
    PROJECTION_STAIRCASE, /* a table of coordinates. It has no places, but aims as a section does */
    PROJECTION_LAYERS,    /* of the cubic lattice, side by side */
} ProjectionKind;

typedef struct {
    ProjectionKind kind;
    Space space;
    Coord origin[MAX_DIM];         /* the point that is drawn at (0, 0) */
    double x[MAX_DIM], y[MAX_DIM]; /* the unit vectors drawn rightward and upward */
    char name[96];                 /* which section or view this is; empty if there is only one */
    Layers layers;                 /* those on show */
    /* The rest is for a view of space. */
    double toward[3];    /* the unit vector that points at the viewer */
    Vec3 upright;        /* the axis that the view turns about */
    double globe_radius; /* of the opaque sphere around the origin; 0 if there is none */
    size_t ball_count;   /* of the position: the more there are, the less of each is drawn */
    bool watching;       /* `watched` is uncovered, and no ball may seem to cover it */
    Coord watched[3];
} Projection;

typedef struct {
    Vec2 at;
    double off; /* how far off a section the point lies; in a view of space, how far toward us */
} Projected;

/* Leaves all else zero. */
void projection_start(Projection *projection, ProjectionKind kind, const Space *space);
/* For the line, the plane and the lattices. */
void projection_flat(Projection *projection, const Space *space);
/* The section along two different axes, counted from 0. */
void projection_axes(Projection *projection, const Space *space, const Coord *through, int across,
                     int up);
/* A section through all the points, or through the first three that span a plane. */
void projection_through(Projection *projection, const Space *space, const Coord *const *points,
                        size_t count);
/* The usual projection. From three dimensions on it is the section through p1, the last point and
 * Alice's `next` (which may be NULL), in which each step of the hemisphere proof looks the same.
 * For cubes it is along the first two axes. */
void projection_following(Projection *projection, const Position *position, const Coord *next);
/* The layers of the cubic lattice around the last point. */
void projection_layers(Projection *projection, const Position *position);
/* Turns a view of space. These are unit vectors at right angles, in the game's own axes. */
void projection_set_axes(Projection *projection, Vec3 right, Vec3 up, Vec3 toward);
/* Between two views or sections of dimension 3: the angle of the turn from one to the other, and a
 * share of the way back, on which the pivot and the globe move too. */
double projection_angle_to(const Projection *projection, const Projection *other);
void projection_turn_back(Projection *projection, const Projection *before, double share);

Projected projection_of_point(const Projection *projection, const Coord *point);
Projected projection_of_vector(const Projection *projection, const double *vector);
/* Where a point is drawn, with its depth in a view of space; in a flat picture that is 0. */
Vec3 projection_place(const Projection *projection, const Coord *point);
/* Whether there are so many balls that their hidden parts would be a tangle. */
bool projection_is_crowded(const Projection *projection);
Sphere projection_globe(const Projection *projection);
/* Whether the globe is the sphere with this centre and radius. */
bool projection_globe_is(const Projection *projection, const Coord *centre, double radius);
/* Whether a point is part of the picture, and not off the section. */
bool projection_shows(const Projection *projection, Projected image);
/* With the maximum norm a section is along two axes, so it cuts a whole square or nothing. */
bool projection_cuts_cube(const Projection *projection, const Coord *centre, Coord radius);
/* Moves a point so that its image moves by `shift`. `out` may be `from`. */
void projection_shift(const Projection *projection, const Coord *from, Vec2 shift, Coord *out);
