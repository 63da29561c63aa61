/* Whether one move meets a goal, and why. */
#pragma once

#include "course/question/question.h"

/* The first of GOAL_UNCOVERED and GOAL_FITS in `goals` that Alice's next point misses, or 0. */
QuestionGoal goal_missed_by_point(const Position *game, unsigned goals, const Coord *point);
/* The first of her points that a ball misses, or `point_count`. */
size_t goal_point_outside(const Position *game, const Coord *centre);

/* These add the reason to a note. `name` is what the words call the point: "p4", "the cursor". */
void goal_refute_point(const Position *game, QuestionGoal missed, const Coord *point,
                       const char *name, QuestionNote *note);
void goal_confirm_point(const Position *game, unsigned goals, const Coord *point, const char *name,
                        QuestionNote *note);
void goal_refute_cover(const Position *game, const Coord *centre, QuestionNote *note);
/* `place` is open. */
void goal_refute_seal(const Position *game, const Coord *place, QuestionNote *note);
