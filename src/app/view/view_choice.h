/* Which view of a higher dimension the person has chosen: the overview, which is the globe, the
 * staircase or the layers of the cubic lattice, or else a section. */
#pragma once

#include "picture/scene/composer.h"

/* Starts as all zero, but for `composer`. */
typedef struct {
    const Composer *composer; /* which holds the position */
    Projection projection;    /* the one in use */
    Projection usual;         /* the usual section */
    GlobeChoice globe;        /* a lesson's */
    bool overview, along_axes, spinning;
    bool solid; /* the overview of that lattice is a view of space */
    int across, up;
    double turn, tilt; /* away from the view that faces the point that matters */
    /* After a move the globe turns smoothly, from the view before. */
    Projection before;
    bool unhurried; /* in a lesson: slowly, and to and from sections too */
    bool steady;    /* in a game: no farther than it must */
    bool has_moved_on, moving;
    double turn_to_come; /* the share of that turn */
    double last_moved;
} ViewChoice;

/* The composer has another position. */
void view_choice_follow(ViewChoice *choice, const Projection *usual);

/* Goes round the usual section and those along each axis and the next. */
void view_choice_next_section(ViewChoice *choice, bool backward);
void view_choice_set_axes(ViewChoice *choice, int across, int up);
void view_choice_set_overview(ViewChoice *choice, bool overview);
void view_choice_rotate(ViewChoice *choice, double turn, double tilt);

/* Lets the globe go on turning. */
void view_choice_animate(ViewChoice *choice, double now);
