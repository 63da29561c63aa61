#include "lesson/question_step.h"

#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "lesson/feedback.h"
#include "question/one_ball.h"
#include "question/open_places.h"
#include "question/solver.h"

_Static_assert(LESSON_MOST_DIM == QUESTION_MOST_DIM, "a lesson's points go into its questions");

typedef struct {
    LessonState *state;
    StepLines lines;
    size_t ask_line;
    QuestionLines read;
    Scope scope; /* as it was at the @ask */
    Error *error;
} QuestionStep;

/* What `answer` stands for: the cursor, if there is one, or else the last move. */
static Value answer_value(const Attempt *attempt, const Coord *cursor)
{
    const QuestionAnswer *answer = &attempt->answer;
    if (!question_is_aimed(&attempt->question))
        return value_number(answer->count ? coord_to_double(answer->number) : 1);
    const Coord *last = answer->count ? answer->moves[answer->count - 1] : attempt->cursor;
    return value_of_point(&attempt->game.settings.space, cursor ? cursor : last);
}

static bool is_solved(const Attempt *attempt)
{
    return attempt->outcome == ATTEMPT_RIGHT || attempt->outcome == ATTEMPT_REVEALED;
}

static bool play_pass(QuestionStep *step, QuestionPass pass, const Coord *cursor)
{
    LessonState *state = step->state;
    QuestionLines *read = &step->read;
    state->scope = step->scope;
    state->line = step->ask_line;
    state->paragraph_is_open = false;
    if (!scope_set(&state->scope, "answer", answer_value(state->attempt, cursor)))
        return FAIL(step->error, "this game has too many names");
    read->pass = pass;
    read->tone = PARAGRAPH_PLAIN;
    read->past_task = read->past_solution = false;
    read->showing = pass == QUESTION_PASS_SHOW && !is_solved(state->attempt);
    if (!step_lines_play(state, &step->lines, read, step->error))
        return false;
    question_lines_end_task(read, state);
    return true;
}

/* Judges by the built-in goals, and then by the lesson's conditions. */
static bool judge(QuestionStep *step, const QuestionAnswer *answer)
{
    Attempt *attempt = step->state->attempt;
    const Question *question = &step->read.question;
    attempt_judge(attempt, question, answer);
    step->read.failed_line = 0;
    if (attempt->answer.count == 0)
        return true;
    if (!play_pass(step, QUESTION_PASS_CHECK, NULL))
        return false;
    bool is_option = question_chosen(question, answer) < question->option_count;
    bool only_conditions = step->read.has_conditions && !question->goals &&
                           (question->form == QUESTION_NUMBER || is_option);
    if (step->read.failed_line && attempt->outcome != ATTEMPT_WRONG)
        attempt_overrule(attempt, ATTEMPT_WRONG);
    else if (!step->read.failed_line && only_conditions)
        attempt_overrule(attempt, ATTEMPT_RIGHT);
    return true;
}

static bool is_right(QuestionStep *step, const QuestionAnswer *answer)
{
    return judge(step, answer) && step->state->attempt->outcome == ATTEMPT_RIGHT;
}

static bool is_right_move(QuestionStep *step, const Coord *move)
{
    QuestionAnswer answer = {.count = 1};
    space_copy_point(step->scope.position->space, move, answer.moves[0]);
    return is_right(step, &answer);
}

/* Leaves a right answer in the attempt: an option, Alice's own move, or the solver's. */
static bool find_solution(QuestionStep *step)
{
    const Question *question = &step->read.question;
    const Position *position = step->scope.position;
    const AliceType *alice = match_alice(step->state->match);
    Plan plan;
    for (size_t i = 0; i < question->option_count; i++) {
        QuestionAnswer choice = question_choice(i);
        if (is_right(step, &choice))
            return true;
    }
    if (!question_is_aimed(question) || question->most_moves > 1 || position->point_count == 0)
        return false;
    if (alice->move && !position->pending && alice_move(alice, position, &plan, NULL, NULL) &&
        is_right_move(step, plan.point))
        return true;
    if (question->goals & GOAL_COVERS) {
        one_ball_centre(position->space, question->game.points, position->point_count, plan.point);
        return is_right_move(step, plan.point);
    }
    return question->goals && open_places_exist_in(position->space) &&
           solver_find(&question->game, question->goals, plan.point) != SOLVER_NONE &&
           is_right_move(step, plan.point);
}

/* The class's disks may have spoiled the model answer. */
static bool settle_solution(QuestionStep *step)
{
    Question *question = &step->read.question;
    if (question->goals & (GOAL_FITS | GOAL_SEALS) && !one_ball_holds(&question->game))
        return false;
    if (!is_right(step, &question->solution) && !find_solution(step))
        return false;
    question->solution = step->state->attempt->answer;
    return true;
}

/* They may also have made the start a solution. It then moves aside, in steps of the arrow keys. */
static void settle_start(QuestionStep *step)
{
    Question *question = &step->read.question;
    const Position *position = step->scope.position;
    bool on_lattice = space_is_lattice(position->space) && question->form == QUESTION_POINTS;
    Coord stride = on_lattice ? COORD_ONE : COORD_ONE / 4, from = question->start[0];
    for (int i = 1; i <= 16 && is_right_move(step, question->start); i++)
        question->start[0] = coord_clamp(from + (i % 2 ? -(i + 1) : i) / 2 * stride);
}

static bool is_complete(QuestionStep *step)
{
    const Question *question = &step->read.question;
    bool has_goal = question->goals || step->read.has_conditions;
    step->state->line = step->ask_line;
    if (question_is_aimed(question) && !has_goal)
        return FAIL(step->error, "this question needs a @goal");
    if (!step->read.solution_line)
        return FAIL(step->error, "this question needs a @solution");
    step->state->line = step->read.solution_line;
    return question->solution.count > 0 ||
           (has_goal && question->form != QUESTION_NUMBER && question->most_moves == 1) ||
           FAIL(step->error, "write the answer after @solution");
}

static bool rehearse_solution(QuestionStep *step)
{
    const Question *question = &step->read.question;
    const Attempt *attempt = step->state->attempt;
    if (!judge(step, &question->solution))
        return false;
    step->state->line = step->read.solution_line;
    if (attempt->outcome == ATTEMPT_WRONG && step->read.failed_line)
        return FAIL(step->error, "this solution misses the goal on line %zu",
                    step->read.failed_line);
    if (attempt->outcome == ATTEMPT_WRONG)
        return FAIL(step->error, "this solution is wrong. %s", attempt->reason.text);
    Error *error = step->error, cause = {""};
    step->error = &cause;
    bool settled = settle_solution(step);
    step->error = error;
    if (cause.message[0])
        return FAIL(error, "%s", cause.message);
    step->state->line = step->read.solution_line;
    return settled || FAIL(error, "no answer that meets the goals was found");
}

static bool rehearse_start(QuestionStep *step)
{
    const Question *question = &step->read.question;
    const Space *space = step->scope.position->space;
    QuestionAnswer answer = {.count = 1};
    bool all_right = question->form != QUESTION_NUMBER;
    space_copy_point(space, question->start, answer.moves[0]);
    for (size_t i = 0; i == 0 || i < question->option_count; i++) {
        answer.number = question_choice(i).number;
        if (!judge(step, &answer))
            return false;
        all_right &= step->state->attempt->outcome == ATTEMPT_RIGHT;
    }
    step->state->line = step->ask_line;
    if (question->form == QUESTION_POINTS && question->goals &&
        !space_allows_point(space, question->start))
        return FAIL(step->error, "the cursor must start on a point of the lattice");
    return !all_right || FAIL(step->error, question->form == QUESTION_CHOICE
                                               ? "every option is right"
                                               : "the cursor starts on a right answer");
}

/* Plays the words that only a wrong answer or a hint would show, and takes them away again. */
static bool rehearse_sections(QuestionStep *step)
{
    Slide *slide = &step->state->slide, *kept = must_allocate(1, sizeof *kept);
    *kept = *slide;
    attempt_judge(step->state->attempt, &step->read.question, NULL);
    step->read.shows_every_goal = step->read.shows_hint = true;
    bool played = play_pass(step, QUESTION_PASS_SHOW, NULL);
    step->read.shows_every_goal = step->read.shows_hint = false;
    *slide = *kept;
    free(kept);
    return played;
}

/* The lesson's own hint, and its own words for a right answer, take the place of the usual ones. */
static bool show(QuestionStep *step, const StepInput *input)
{
    Slide *slide = &step->state->slide;
    Attempt *attempt = step->state->attempt;
    const Coord *cursor = input->made && attempt->outcome == ATTEMPT_OPEN ? input->centre : NULL;
    step->read.shows_hint = input->wants_hint && !is_solved(attempt);
    if (!play_pass(step, QUESTION_PASS_SHOW, cursor))
        return false;
    if (step->read.shows_hint && !step->read.has_hint) {
        attempt_hint(attempt, cursor);
        feedback_add_hint(slide, attempt);
    }
    size_t count = slide->paragraph_count;
    if (is_solved(attempt) && count > slide->task_paragraphs + 1) {
        slide->paragraph_count = slide->task_paragraphs;
        feedback_add_verdict(slide, attempt, false);
        slide->paragraph_count = count;
    }
    return true;
}

static bool play(QuestionStep *step, QuestionStepUse use)
{
    static const StepInput untouched;
    LessonState *state = step->state;
    const StepInput *input = state->input ? state->input : &untouched;
    attempt_judge(state->attempt, &step->read.question, NULL);
    if (!play_pass(step, QUESTION_PASS_READ, NULL) || !is_complete(step))
        return false;
    if (use == QUESTION_STEP_REHEARSED) {
        if (!rehearse_solution(step) || !rehearse_start(step) || !rehearse_sections(step))
            return false;
    } else if (!settle_solution(step)) {
        free(state->attempt);
        state->attempt = NULL;
        feedback_add(&state->slide, PARAGRAPH_HINT,
                     "After your earlier disks, this question has no answer. Go on, or go back "
                     "and move them.");
        return true;
    }
    if (use == QUESTION_STEP_ASKED && question_is_aimed(&step->read.question))
        settle_start(step);
    if (!judge(step, &input->answer))
        return false;
    if (!is_solved(state->attempt) && (input->revealed || use != QUESTION_STEP_ASKED)) {
        attempt_reveal(state->attempt, &step->read.question);
        step->read.failed_line = 0;
    }
    return show(step, input);
}

bool question_step_play(LessonState *state, const LessonLine *ask, const LessonLine *end,
                        QuestionStepUse use, Error *error)
{
    QuestionStep *step = must_allocate(1, sizeof *step);
    const char *rest = ask->text + strlen("@ask");
    step->state = state;
    step->lines = (StepLines){ask + 1, end, false};
    step->ask_line = state->line = ask->number;
    step->scope = state->scope;
    step->error = error;
    state->attempt = must_allocate(1, sizeof *state->attempt);
    bool played =
        question_lines_ask(&step->read, state, rest + strspn(rest, " "), error) && play(step, use);
    free(step);
    return played;
}
