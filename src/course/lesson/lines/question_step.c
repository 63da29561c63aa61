#include "course/lesson/lines/question_step.h"

#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "course/lesson/feedback.h"
#include "course/lesson/lines/question_rehearsal.h"

static bool is_complete(QuestionCheck *check)
{
    const Question *question = &check->read.question;
    bool has_goal = question->goals || check->read.has_conditions;
    check->state->line = check->ask_line;
    if (question_is_aimed(question) && !has_goal)
        return FAIL(check->error, "this question needs a @goal");
    if (!check->read.solution_line)
        return FAIL(check->error, "this question needs a @solution");
    check->state->line = check->read.solution_line;
    return question->solution.count > 0 ||
           (has_goal && question->form != QUESTION_NUMBER && question->most_moves == 1) ||
           FAIL(check->error, "write the answer after @solution");
}

/* The lesson's own hint, and its own words for a right answer, take the place of the usual ones. */
static bool show(QuestionCheck *check, const StepInput *input)
{
    Slide *slide = &check->state->slide;
    Attempt *attempt = check->state->attempt;
    const Coord *cursor = input->made && attempt->outcome == ATTEMPT_OPEN ? input->centre : NULL;
    check->read.shows_hint = input->wants_hint && !attempt_is_solved(attempt);
    if (!question_check_play(check, QUESTION_PASS_SHOW, cursor))
        return false;
    if (check->read.shows_hint && !check->read.has_hint) {
        attempt_hint(attempt, cursor);
        feedback_add_hint(slide, attempt->hint.text);
    }
    size_t count = slide->text.count;
    if (attempt_is_solved(attempt) && count > slide->task_paragraphs + 1) {
        slide->text.count = slide->task_paragraphs;
        feedback_add_verdict(slide, attempt, false);
        slide->text.count = count;
    }
    return true;
}

static bool play(QuestionCheck *check, QuestionStepUse use)
{
    static const StepInput untouched;
    LessonState *state = check->state;
    const StepInput *input = state->input ? state->input : &untouched;
    attempt_judge(state->attempt, &check->read.question, NULL);
    if (!question_check_play(check, QUESTION_PASS_READ, NULL) || !is_complete(check))
        return false;
    if (use == QUESTION_STEP_REHEARSED) {
        if (!question_rehearsal_run(check))
            return false;
    } else if (!question_check_settle_solution(check)) {
        free(state->attempt);
        state->attempt = NULL;
        passage_add(&state->slide.text, TONE_CONSTRUCTION,
                    "After your earlier disks, this question has no answer. Go on, or go back "
                    "and move them.");
        return true;
    }
    if (use == QUESTION_STEP_ASKED && question_is_aimed(&check->read.question))
        question_check_settle_start(check);
    if (!question_check_judge(check, &input->answer))
        return false;
    if (!attempt_is_solved(state->attempt) && (input->revealed || use != QUESTION_STEP_ASKED)) {
        attempt_reveal(state->attempt, &check->read.question);
        check->read.failed_line = 0;
    }
    return show(check, input);
}

bool question_step_play(LessonState *state, const LessonLine *ask, const LessonLine *end,
                        QuestionStepUse use, Error *error)
{
    QuestionCheck *check = must_allocate(1, sizeof *check);
    const char *rest = ask->text + strlen("@ask");
    check->state = state;
    check->lines = (StepLines){ask + 1, end, false};
    check->ask_line = state->line = ask->number;
    check->scope = state->scope;
    check->error = error;
    state->attempt = must_allocate(1, sizeof *state->attempt);
    bool played = question_lines_ask(&check->read, state, rest + strspn(rest, " "), error) &&
                  play(check, use);
    free(check);
    return played;
}
