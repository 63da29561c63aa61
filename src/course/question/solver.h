/* Finds a last move that meets the goals, on the grid of the arrow keys and within the picture. */
#pragma once

#include "course/question/question.h"

/* The picture of a question holds everything this near to a point. */
static inline Coord solver_view_radius(const Space *space)
{
    return space_is_lattice(space) ? 2 * COORD_ONE : 13 * COORD_ONE / 10;
}

#define SOLVER_NONE (-1)
#define SOLVER_MOST_ROOM 2

/* Both return the move's room: how many steps of the arrow keys it may be off in any direction and
 * still be right. An exact move on a lattice has all the room, since the cursor snaps to it.
 *
 * The game has a point, and a space in which open places exist. */
int solver_find(const Position *game, unsigned goals, Coord *move);
int solver_room(const Position *game, unsigned goals, const Coord *move);
