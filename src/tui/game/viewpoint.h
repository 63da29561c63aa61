/* Which section or view of a higher dimension the person has chosen. */
#pragma once

#include "scene/projection.h"
#include "tui/terminal/event.h"

typedef struct {
    Projection projection; /* the one in use */
    Projection usual;
    Coord through[MAX_DIM]; /* the point that a section along two axes passes through */
    bool along_axes, solid, spinning;
    int across, up;
    double turn, tilt;
    double turn_to_come; /* the solid view is still gliding this far */
    double last_moved;
} Viewpoint;

void viewpoint_init(Viewpoint *viewpoint);
/* The game has moved on. `through` may be NULL, for the origin. */
void viewpoint_follow(Viewpoint *viewpoint, const Projection *usual, const Coord *through);

void viewpoint_set_axes(Viewpoint *viewpoint, int across, int up);
/* The view glides round a little on the way in, which gives it depth. */
void viewpoint_set_solid(Viewpoint *viewpoint, bool solid);
void viewpoint_rotate(Viewpoint *viewpoint, double turn, double tilt);

/* True if the key changed the projection. */
bool viewpoint_handle(Viewpoint *viewpoint, const Event *event);
/* Lets a solid view go on turning. False if it is at rest. */
bool viewpoint_animate(Viewpoint *viewpoint);
