/* The directives of a question: @ask, and @goal, @hint and @solution, which each start a section.
 *
 * The lines after @ask are played several times: to read the question, to check each answer, and
 * last to show the sections that the outcome calls for. */
#pragma once

#include "course/lesson/lines/step.h"

typedef enum { QUESTION_PASS_READ, QUESTION_PASS_CHECK, QUESTION_PASS_SHOW } QuestionPass;

typedef struct {
    Question question;
    bool options_are_places, has_conditions, has_hint;
    size_t solution_line; /* 0 if there is none */

    QuestionPass pass;
    bool showing; /* the words and drawings of the current section */
    Tone tone;
    bool past_task, past_solution;
    size_t failed_line; /* of the first @goal that the answer misses, or 0 */
    /* What the last pass shows. */
    bool shows_hint, shows_every_goal;
} QuestionLines;

bool question_lines_know(const char *word);
/* `rest` is the line after the word. */
bool question_lines_ask(QuestionLines *lines, LessonState *state, const char *rest, Error *error);
/* Any of the four, where it stands after the @ask; `lines` is NULL where it stands before. */
bool question_lines_run(QuestionLines *lines, LessonState *state, const char *word,
                        const char *rest, Error *error);
/* Ends the task, unless a section has done so. */
void question_lines_end_task(QuestionLines *lines, LessonState *state);
