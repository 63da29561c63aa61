/* Which section or view of a higher dimension the person has chosen. */
#pragma once

#include "scene/projection.h"

typedef struct {
    Projection projection; /* the one in use */
    Projection usual;
    Coord through[MAX_DIM]; /* the point that a section along two axes passes through */
    bool along_axes, solid, spinning, entering, moving;
    int across, up;
    double turn, tilt;
    double turn_to_come; /* the solid view is still gliding this far */
    double last_moved;
} ViewChoice;

void view_choice_init(ViewChoice *choice);
/* The game has moved on. */
void view_choice_follow(ViewChoice *choice, const Projection *usual, const Position *position);

/* Goes round the usual section and those along each axis and the next. */
void view_choice_next_section(ViewChoice *choice, bool backward);
void view_choice_set_axes(ViewChoice *choice, int across, int up);
/* The view glides round a little on the way in, which gives it depth. */
void view_choice_set_solid(ViewChoice *choice, bool solid);
void view_choice_rotate(ViewChoice *choice, double turn, double tilt);

/* Lets a solid view go on turning. False if it is at rest. */
bool view_choice_animate(ViewChoice *choice, double now);
