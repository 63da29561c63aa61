/* Finds a last move that meets the goals, on the grid of the arrow keys and within the picture. */
#pragma once

#include "course/question/question.h"

#define SOLVER_NONE (-1)
#define SOLVER_MOST_ROOM 2

/* Both return the move's room: how many steps of the arrow keys it may be off in any direction and
 * still be right. An exact move on a lattice has all the room, since the cursor snaps to it.
 *
 * The game has a point, and a space in which open places exist. */
int solver_find(const QuestionGame *game, unsigned goals, Coord *move);
int solver_room(const QuestionGame *game, unsigned goals, const Coord *move);
