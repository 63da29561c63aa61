/* Checks answers to a lesson's question, by playing the lines after its @ask again for each. */
#pragma once

#include "course/lesson/lines/step_lines.h"

typedef struct {
    LessonState *state;
    StepLines lines;
    size_t ask_line;
    QuestionLines read;
    Scope scope; /* as it was at the @ask */
    Error *error;
} QuestionCheck;

/* One pass over the lines, for the answer in the state's attempt. `cursor` may be NULL. */
bool question_check_play(QuestionCheck *check, QuestionPass pass, const Coord *cursor);
/* Sets that attempt, by the built-in goals and then by the lesson's conditions. It fails only if a
 * line does. */
bool question_check_judge(QuestionCheck *check, const QuestionAnswer *answer);

/* The class's disks may have spoiled the model answer. This finds another, or returns false. */
bool question_check_settle_solution(QuestionCheck *check);
/* They may also have made the start a solution. It then moves aside. */
void question_check_settle_start(QuestionCheck *check);
