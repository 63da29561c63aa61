/* A lesson played up to one of its steps. It follows from the lesson and from what the class
 * did at each step, so going back is only playing up to an earlier step. */
#pragma once

#include "course/lesson/lines/step.h"

/* `inputs` has one for each step; those before `step` must be legal. An error names the line. */
LessonState *lesson_state_new(const Lesson *lesson, size_t step, const StepInput *inputs,
                              Error *error);
/* Plays `step` on a state that is at the step before, with no question open. After a failure the
 * state can only be freed. */
bool lesson_state_advance(LessonState *state, const Lesson *lesson, size_t step,
                          const StepInput *inputs, Error *error);
void lesson_state_free(LessonState *state);

/* Faint traces of all that moves in a step's @sweep, so that even a still picture shows its range.
 */
bool lesson_state_trail(const Lesson *lesson, size_t step, const StepInput *inputs,
                        Annotations *trail, Error *error);

/* Plays the whole lesson with its own disks, to find its mistakes before a class does. */
bool lesson_state_rehearse(const Lesson *lesson, Error *error);
