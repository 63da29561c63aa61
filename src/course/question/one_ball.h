/* Whether one unit ball can still cover Alice's points, decided exactly, and if not, which of them
 * are to blame. In the plane it is quick enough to ask of every place on a grid. */
#pragma once

#include "course/question/question.h"

/* Two or three points that no ball covers together. Beyond the plane it may take more of them, and
 * then `count` is 0. */
typedef struct {
    size_t count;
    size_t points[3]; /* rising; the game's `point_count` stands for the further point */
} Misfit;

/* Whether a further point fits with hers, if those fit with each other. `misfit` may be NULL. */
bool one_ball_takes(const Position *game, const Coord *point, Misfit *misfit);
/* Whether hers do. */
bool one_ball_holds(const Position *game);

/* About the centre of the smallest ball around her points, for drawing. */
void one_ball_centre(const Position *game, Coord *centre);
