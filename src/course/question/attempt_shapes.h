/* What a question adds to the picture of attempt_position(). */
#pragma once

#include "course/question/attempt.h"
#include "picture/scene/scene_builder.h"

/* Draws the task's shapes, the hint's, and those that refute or confirm the answer. It widens the
 * focus to hold a solution. `cursor` is the move being aimed, or NULL. */
void attempt_shapes_draw(const SceneBuilder *builder, const Attempt *attempt, const Coord *cursor);
