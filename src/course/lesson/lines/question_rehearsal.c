#include "course/lesson/lines/question_rehearsal.h"

#include <stdlib.h>

#include "base/must_allocate.h"

static bool rehearse_solution(QuestionCheck *check)
{
    const Question *question = &check->read.question;
    const Attempt *attempt = check->state->attempt;
    if (!question_check_judge(check, &question->solution))
        return false;
    check->state->line = check->read.solution_line;
    if (attempt->outcome == ATTEMPT_WRONG && check->read.failed_line)
        return FAIL(check->error, "this solution misses the goal on line %zu",
                    check->read.failed_line);
    if (attempt->outcome == ATTEMPT_WRONG)
        return FAIL(check->error, "this solution is wrong. %s", attempt->reason.text);
    Error *error = check->error, cause = {""};
    check->error = &cause;
    bool settled = question_check_settle_solution(check);
    check->error = error;
    if (cause.message[0])
        return FAIL(error, "%s", cause.message);
    check->state->line = check->read.solution_line;
    return settled || FAIL(error, "no answer that meets the goals was found");
}

static bool rehearse_start(QuestionCheck *check)
{
    const Question *question = &check->read.question;
    const Space *space = check->scope.position->space;
    QuestionAnswer answer = {.count = 1};
    bool all_right = question->form != QUESTION_NUMBER;
    space_copy_point(space, question->start, answer.moves[0]);
    for (size_t i = 0; i == 0 || i < question->option_count; i++) {
        answer.number = question_choice(i).number;
        if (!question_check_judge(check, &answer))
            return false;
        all_right &= check->state->attempt->outcome == ATTEMPT_RIGHT;
    }
    check->state->line = check->ask_line;
    if (question->form == QUESTION_POINTS && question->goals &&
        !space_allows_point(space, question->start))
        return FAIL(check->error, "the cursor must start on a point of the lattice");
    return !all_right || FAIL(check->error, question->form == QUESTION_CHOICE
                                                ? "every option is right"
                                                : "the cursor starts on a right answer");
}

/* Plays the words that only a wrong answer or a hint would show, and takes them away again. */
static bool rehearse_sections(QuestionCheck *check)
{
    Slide *slide = &check->state->slide, *kept = must_allocate(1, sizeof *kept);
    *kept = *slide;
    attempt_judge(check->state->attempt, &check->read.question, NULL);
    check->read.shows_every_goal = check->read.shows_hint = true;
    bool played = question_check_play(check, QUESTION_PASS_SHOW, NULL);
    check->read.shows_every_goal = check->read.shows_hint = false;
    *slide = *kept;
    free(kept);
    return played;
}

bool question_rehearsal_run(QuestionCheck *check)
{
    return rehearse_solution(check) && rehearse_start(check) && rehearse_sections(check);
}
