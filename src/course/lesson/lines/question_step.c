/* The question of a step: its model answer, the class's answer, and what is shown of each.
 *
 * An answer is checked by playing the lines after the @ask again for it. A rehearsal does so for
 * the solution and the start, to find the mistakes in a question before a class does. */
#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "course/lesson/lines/step.h"
#include "course/question/one_ball.h"
#include "course/question/open_places.h"
#include "course/question/solver.h"

typedef struct {
    LessonState *state;
    StepLines lines;
    size_t ask_line;
    QuestionLines read;
    Scope scope; /* as it was at the @ask */
    Error *error;
} QuestionCheck;

_Static_assert(LESSON_MOST_DIM == QUESTION_MOST_DIM, "a lesson's points go into its questions");

/* The cursor, if there is one, or else the last move. */
static const Coord *answer_place(const Attempt *attempt, const Coord *cursor)
{
    const QuestionAnswer *answer = &attempt->answer;
    return cursor ? cursor : answer->count ? answer->moves[answer->count - 1] : attempt->cursor;
}

static Value answer_value(const Attempt *attempt, const Coord *cursor)
{
    const QuestionAnswer *answer = &attempt->answer;
    if (!question_is_aimed(&attempt->question))
        return value_number(answer->count ? coord_to_double(answer->number) : 1);
    return value_of_point(&attempt->game.settings.space, answer_place(attempt, cursor));
}

/* One pass over the lines, for the answer in the state's attempt. `cursor` may be NULL. */
static bool play_lines(QuestionCheck *check, QuestionPass pass, const Coord *cursor)
{
    LessonState *state = check->state;
    QuestionLines *read = &check->read;
    state->scope = check->scope;
    state->line = check->ask_line;
    state->paragraph_is_open = false;
    if (!scope_set(&state->scope, "answer", answer_value(state->attempt, cursor), check->error))
        return false;
    if (read->question.form == QUESTION_DISKS &&
        !picture_directives_light_tiles(state, answer_place(state->attempt, cursor), check->error))
        return false;
    read->pass = pass;
    read->tone = TONE_PLAIN;
    read->past_task = read->past_solution = false;
    read->showing = pass == QUESTION_PASS_SHOW && !attempt_is_solved(state->attempt);
    if (!step_lines_play(state, &check->lines, read, check->error))
        return false;
    question_lines_end_task(read, state);
    return true;
}

/* Sets that attempt, by the built-in goals and then by the lesson's conditions. It fails only if a
 * line does. */
static bool judge(QuestionCheck *check, const QuestionAnswer *answer)
{
    Attempt *attempt = check->state->attempt;
    const Question *question = &check->read.question;
    attempt_judge(attempt, question, answer);
    check->read.failed_line = 0;
    if (attempt->answer.count == 0)
        return true;
    if (!play_lines(check, QUESTION_PASS_CHECK, NULL))
        return false;
    bool is_option = question_chosen(question, answer) < question->option_count;
    bool only_conditions = check->read.has_conditions && !question->goals &&
                           (question->form == QUESTION_NUMBER || is_option);
    if (check->read.failed_line && attempt->outcome != ATTEMPT_WRONG)
        attempt_overrule(attempt, ATTEMPT_WRONG);
    else if (!check->read.failed_line && only_conditions)
        attempt_overrule(attempt, ATTEMPT_RIGHT);
    return true;
}

static bool is_right(QuestionCheck *check, const QuestionAnswer *answer)
{
    return judge(check, answer) && check->state->attempt->outcome == ATTEMPT_RIGHT;
}

static bool is_right_move(QuestionCheck *check, const Coord *move)
{
    QuestionAnswer answer = {.count = 1};
    space_copy_point(check->scope.position->space, move, answer.moves[0]);
    return is_right(check, &answer);
}

/* Leaves a right answer in the attempt: an option, Alice's own move, or the solver's. */
static bool find_solution(QuestionCheck *check)
{
    const Question *question = &check->read.question;
    const Position *position = check->scope.position;
    const AliceType *alice = match_alice(check->state->match);
    Plan plan;
    for (size_t i = 0; i < question->option_count; i++) {
        QuestionAnswer choice = question_choice(i);
        if (is_right(check, &choice))
            return true;
    }
    if (!question_is_aimed(question) || question->most_moves > 1 || position->point_count == 0)
        return false;
    if (alice->move && !position->pending && alice_move(alice, position, &plan, NULL, NULL) &&
        is_right_move(check, plan.point))
        return true;
    if (question->goals & GOAL_COVERS) {
        one_ball_centre(position, plan.point);
        return is_right_move(check, plan.point);
    }
    return question->goals && open_places_exist_in(position->space) &&
           solver_find(position, question->goals, plan.point) != SOLVER_NONE &&
           is_right_move(check, plan.point);
}

/* The class's disks may have spoiled the model answer. This finds another, or returns false. */
static bool settle_solution(QuestionCheck *check)
{
    Question *question = &check->read.question;
    if (question->goals & (GOAL_FITS | GOAL_SEALS) && !one_ball_holds(check->scope.position))
        return false;
    if (!is_right(check, &question->solution) && !find_solution(check))
        return false;
    question->solution = check->state->attempt->answer;
    return true;
}

/* They may also have made the start a solution. It then moves aside. */
static void settle_start(QuestionCheck *check)
{
    Question *question = &check->read.question;
    const Position *position = check->scope.position;
    bool on_lattice = space_is_lattice(position->space) && question->form == QUESTION_POINTS;
    Coord stride = on_lattice ? COORD_ONE : COORD_ONE / 4, from = question->start[0];
    for (int i = 1; i <= 16 && is_right_move(check, question->start); i++)
        question->start[0] = coord_clamp(from + (i % 2 ? -(i + 1) : i) / 2 * stride);
}

static bool rehearse_solution(QuestionCheck *check)
{
    const Question *question = &check->read.question;
    const Attempt *attempt = check->state->attempt;
    if (!judge(check, &question->solution))
        return false;
    check->state->line = check->read.solution_line;
    if (attempt->outcome == ATTEMPT_WRONG && check->read.failed_line)
        return FAIL(check->error, "this solution misses the goal on line %zu",
                    check->read.failed_line);
    if (attempt->outcome == ATTEMPT_WRONG)
        return FAIL(check->error, "this solution is wrong. %s", attempt->reason.text);
    Error *error = check->error, cause = {""};
    check->error = &cause;
    bool settled = settle_solution(check);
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
        if (!judge(check, &answer))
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
    bool played = play_lines(check, QUESTION_PASS_SHOW, NULL);
    check->read.shows_every_goal = check->read.shows_hint = false;
    *slide = *kept;
    free(kept);
    return played;
}

/* The question has been read. Its solution must be right, its start wrong, and every section must
 * play. */
static bool rehearse(QuestionCheck *check)
{
    return rehearse_solution(check) && rehearse_start(check) && rehearse_sections(check);
}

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
    if (!play_lines(check, QUESTION_PASS_SHOW, cursor))
        return false;
    if (check->read.shows_hint && !check->read.has_hint) {
        attempt_hint(attempt, cursor);
        slide_add_hint(slide, attempt->hint.text);
    }
    size_t count = slide->text.count;
    if (attempt_is_solved(attempt) && count > slide->task_paragraphs + 1) {
        slide->text.count = slide->task_paragraphs;
        slide_add_verdict(slide, attempt, false);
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
    if (!play_lines(check, QUESTION_PASS_READ, NULL) || !is_complete(check))
        return false;
    if (use == QUESTION_STEP_REHEARSED) {
        if (!rehearse(check))
            return false;
    } else if (!settle_solution(check)) {
        free(state->attempt);
        state->attempt = NULL;
        passage_add(&state->slide.text, TONE_CONSTRUCTION,
                    "After your earlier disks, this question has no answer. Go on, or go back "
                    "and move them.");
        return true;
    }
    if (use == QUESTION_STEP_ASKED && question_is_aimed(&check->read.question))
        settle_start(check);
    if (!judge(check, &input->answer))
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
