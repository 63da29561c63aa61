/* A hint is the question's idea, what is wrong with the move being aimed, and where to look. */
#include <math.h>

#include "course/question/attempt.h"
#include "course/question/goal.h"
#include "course/question/open_places.h"
#include "course/question/solver.h"

#define NEAR 0.12
#define ARROW_LENGTH 0.4

static void hint_at_choice(const Attempt *attempt, QuestionNote *hint)
{
    const Question *question = &attempt->question;
    size_t right = question_chosen(question, &question->solution);
    size_t tried = question_chosen(question, &attempt->answer), option = 0;
    while (option == right || option == tried)
        option++;
    if (question->goals && !hint->text[0])
        question_say(hint, "Her point must be uncovered, and keep OPT at 1.");
    if (question->option_count > 2 && !question->goals && option < question->option_count)
        question_say(hint, "It is not option %zu.", option + 1);
    else if (!hint->text[0])
        question_say(hint, "Check each option against the picture.");
}

static void hint_at_number(const Attempt *attempt, QuestionNote *hint)
{
    Coord right = attempt->question.solution.number, tried = attempt->answer.number;
    if (attempt->outcome == ATTEMPT_WRONG)
        question_say(hint, "It is %s than %s.", right > tried ? "more" : "less",
                     coord_text(tried).text);
    else if (!hint->text[0])
        question_say(hint, "Make a guess. The next hint says if the answer is more or less.");
}

static void tell_fault(const Attempt *attempt, const Coord *cursor, QuestionNote *hint)
{
    const QuestionGame *game = &attempt->game;
    unsigned goals = attempt->question.goals;
    QuestionGoal missed = goal_missed_by_point(game, goals, cursor);
    if (missed)
        goal_refute_point(game, missed, cursor, "the cursor", hint);
    if (goals & GOAL_COVERS && goal_point_outside(game, cursor) < game->point_count)
        goal_refute_cover(game, cursor, hint);
}

/* Whether the answer so far can go on with the solution's moves, starting with number `first`. */
static bool solution_continues(const Attempt *attempt, size_t first)
{
    const QuestionAnswer *solution = &attempt->question.solution;
    Attempt trial = *attempt;
    for (size_t i = 0; trial.outcome == ATTEMPT_OPEN && i < solution->count; i++) {
        QuestionAnswer longer;
        if (!attempt_extend(&trial, solution->moves[(first + i) % solution->count], &longer, NULL))
            return false;
        attempt_judge(&trial, &trial.question, &longer);
    }
    return trial.outcome == ATTEMPT_RIGHT;
}

static bool find_good_move(const Attempt *attempt, Coord *move)
{
    const Question *question = &attempt->question;
    const Space *space = &question->game.settings.space;
    for (size_t first = 0; first < question->solution.count; first++) {
        space_copy_point(space, question->solution.moves[first], move);
        if (solution_continues(attempt, first))
            return true;
    }
    return attempt->answer.count + 1 == question->most_moves && open_places_exist_in(space) &&
           solver_find(&attempt->game, question->goals, move) != SOLVER_NONE;
}

static void point_the_way(const Space *space, const Coord *cursor, const Coord *move,
                          QuestionNote *hint)
{
    static const char *const ways[] = {
        "to the right", "up and to the right",  "up",   "up and to the left",
        "to the left",  "down and to the left", "down", "down and to the right"};
    double offset[QUESTION_MOST_DIM] = {0}, distance = space_distance(space, cursor, move);
    Coord tip[QUESTION_MOST_DIM];
    if (distance < NEAR) {
        question_say(hint, "A good place is here, or very near.");
        return;
    }
    space_offset(space, cursor, move, offset);
    long eighth = lround(atan2(offset[1], offset[0]) / (M_PI / 4));
    question_say(hint, "Look %s.", space->dim > 2 ? "along the arrow" : ways[(eighth + 8) % 8]);
    for (int i = 0; i < space->dim; i++)
        offset[i] *= fmin(1, ARROW_LENGTH / distance);
    space_shift(space, cursor, offset, tip);
    question_show(hint, space, QUESTION_SHAPE_ARROW, "", cursor, tip);
}

static void hint_at_move(const Attempt *attempt, const Coord *cursor, QuestionNote *hint)
{
    /* After a wrong move, the hint is for making that move again. */
    Attempt before = *attempt;
    if (attempt->outcome != ATTEMPT_OPEN) {
        cursor = attempt->answer.moves[--before.answer.count];
        attempt_judge(&before, &before.question, &before.answer);
    } else {
        cursor = cursor ? cursor : attempt->cursor;
        tell_fault(attempt, cursor, hint);
    }
    Coord move[QUESTION_MOST_DIM];
    if (find_good_move(&before, move))
        point_the_way(&attempt->game.settings.space, cursor, move, hint);
    else
        question_say(hint, "Your earlier moves leave little room or none. Take one back.");
}

void attempt_hint(Attempt *attempt, const Coord *cursor)
{
    QuestionNote hint = {.shape_count = 0};
    question_say(&hint, "%s", attempt->question.advice);
    if (attempt->question.form == QUESTION_CHOICE)
        hint_at_choice(attempt, &hint);
    else if (attempt->question.form == QUESTION_NUMBER)
        hint_at_number(attempt, &hint);
    else
        hint_at_move(attempt, cursor, &hint);
    attempt->hint = hint;
}
