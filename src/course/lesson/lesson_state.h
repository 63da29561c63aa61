/* A lesson played up to one of its steps. It follows from the lesson and from what the class
 * did at each step, so going back is only playing up to an earlier step. */
#pragma once

#include "course/lesson/lines/step.h"

/* `inputs` has one for each step; those before `step` must be legal. An error names the line. */
LessonState *lesson_state_new(const Lesson *lesson, size_t step, const StepInput *inputs,
                              Error *error);
void lesson_state_free(LessonState *state);

/* Plays the whole lesson with its own disks, to find its mistakes before a class does. */
bool lesson_state_rehearse(const Lesson *lesson, Error *error);
