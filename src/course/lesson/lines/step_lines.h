/* Plays the lines of a step in order: text, directives and the branches of @if. */
#pragma once

#include "course/lesson/lines/question_lines.h"

typedef struct {
    const LessonLine *first, *end;
    bool before_question; /* the step goes on with an @ask */
} StepLines;

/* `question` is NULL unless the lines follow an @ask. On failure `state->line` is at fault. */
bool step_lines_play(LessonState *state, const StepLines *lines, QuestionLines *question,
                     Error *error);
