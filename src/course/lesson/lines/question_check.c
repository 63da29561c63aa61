#include "course/lesson/lines/question_check.h"

#include "course/lesson/lines/picture_directives.h"
#include "course/question/one_ball.h"
#include "course/question/open_places.h"
#include "course/question/solver.h"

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

bool question_check_play(QuestionCheck *check, QuestionPass pass, const Coord *cursor)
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

bool question_check_judge(QuestionCheck *check, const QuestionAnswer *answer)
{
    Attempt *attempt = check->state->attempt;
    const Question *question = &check->read.question;
    attempt_judge(attempt, question, answer);
    check->read.failed_line = 0;
    if (attempt->answer.count == 0)
        return true;
    if (!question_check_play(check, QUESTION_PASS_CHECK, NULL))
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
    return question_check_judge(check, answer) && check->state->attempt->outcome == ATTEMPT_RIGHT;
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
        one_ball_centre(position->space, question->game.points, position->point_count, plan.point);
        return is_right_move(check, plan.point);
    }
    return question->goals && open_places_exist_in(position->space) &&
           solver_find(&question->game, question->goals, plan.point) != SOLVER_NONE &&
           is_right_move(check, plan.point);
}

bool question_check_settle_solution(QuestionCheck *check)
{
    Question *question = &check->read.question;
    if (question->goals & (GOAL_FITS | GOAL_SEALS) && !one_ball_holds(&question->game))
        return false;
    if (!is_right(check, &question->solution) && !find_solution(check))
        return false;
    question->solution = check->state->attempt->answer;
    return true;
}

void question_check_settle_start(QuestionCheck *check)
{
    Question *question = &check->read.question;
    const Position *position = check->scope.position;
    bool on_lattice = space_is_lattice(position->space) && question->form == QUESTION_POINTS;
    Coord stride = on_lattice ? COORD_ONE : COORD_ONE / 4, from = question->start[0];
    for (int i = 1; i <= 16 && is_right_move(check, question->start); i++)
        question->start[0] = coord_clamp(from + (i % 2 ? -(i + 1) : i) / 2 * stride);
}
