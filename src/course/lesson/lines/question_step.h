/* The question of a step: its model answer, the class's answer, and what is shown of each. */
#pragma once

#include "course/lesson/lines/step_lines.h"

typedef enum {
    QUESTION_STEP_ASKED,
    QUESTION_STEP_PASSED,    /* a later step is shown, so the answer is known */
    QUESTION_STEP_REHEARSED, /* every section is played, and nothing is mended */
} QuestionStepUse;

/* Plays from the @ask to the end of the step, and sets `state->attempt`. That stays NULL if the
 * class's earlier disks leave the question without an answer. */
bool question_step_play(LessonState *state, const LessonLine *ask, const LessonLine *end,
                        QuestionStepUse use, Error *error);
