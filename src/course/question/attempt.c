#include "course/question/attempt.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "course/question/goal.h"
#include "course/question/open_places.h"
#include "course/question/solver.h"
#include "engine/game/game.h"

static const Space *space_of(const Attempt *attempt)
{
    return &attempt->question.game.settings.space;
}

static bool is_legal(const Attempt *attempt, const Coord *move, Error *error)
{
    const Space *space = space_of(attempt);
    Position position = attempt_position(attempt);
    if (!space_in_range(space, move))
        return FAIL(error, "a coordinate is beyond 1000000000");
    if (attempt->question.form == QUESTION_POINTS && attempt->question.goals &&
        !space_allows_point(space, move))
        return FAIL(error, "Alice plays only the points of %s", space_phrase(space).text);
    return !question_is_for_bob(&attempt->question) || game_ball_is_legal(&position, move, error);
}

static AttemptOutcome refute_point(Attempt *attempt, const Coord *point, const char *name)
{
    goal_refute_point(POSITION_OF(&attempt->game), attempt->failed, point, name, &attempt->reason);
    return ATTEMPT_WRONG;
}

static AttemptOutcome judge_point(Attempt *attempt, const Coord *point, bool is_last)
{
    QuestionGame *game = &attempt->game;
    unsigned goals = attempt->question.goals;
    Phrase name = text_numbered('p', game->point_count, "");
    AttemptOutcome outcome = is_last ? ATTEMPT_RIGHT : ATTEMPT_OPEN;
    if (!goals)
        return outcome;
    attempt->failed = goal_missed_by_point(POSITION_OF(game), goals, point);
    if (attempt->failed)
        outcome = refute_point(attempt, point, name.text);
    else if (is_last)
        goal_confirm_point(POSITION_OF(game), goals, point, name.text, &attempt->reason);
    question_game_show(game, point);
    space_copy_point(space_of(attempt), point, attempt->cursor);
    if (attempt->failed || attempt->question.most_moves == 1)
        return outcome;
    if (game->pending)
        question_game_let_bob_place(game);
    question_say(&attempt->reason, "Bob has paid %zu%s.", game->ball_count,
                 is_last ? "" : " so far");
    return outcome;
}

static AttemptOutcome judge_free_disk(Attempt *attempt, const Coord *centre)
{
    const QuestionGame *game = &attempt->game;
    if (!(attempt->question.goals & GOAL_COVERS))
        return ATTEMPT_RIGHT;
    if (goal_point_outside(POSITION_OF(game), centre) == game->point_count) {
        question_say(&attempt->reason, "One %s covers %s, so OPT is 1.",
                     space_ball_noun(space_of(attempt)),
                     text_all_of(game->point_count, "point").text);
        return ATTEMPT_RIGHT;
    }
    attempt->failed = GOAL_COVERS;
    goal_refute_cover(POSITION_OF(game), centre, &attempt->reason);
    return ATTEMPT_WRONG;
}

static AttemptOutcome judge_bobs_disk(Attempt *attempt, const Coord *centre, bool is_last)
{
    QuestionGame *game = &attempt->game;
    question_game_place(game, centre);
    OpenPlaces open = open_places_find(POSITION_OF(game));
    if (open.count == 0) {
        question_say(&attempt->reason, "Alice has no open place left, so Bob pays only %zu.",
                     game->ball_count);
        return ATTEMPT_RIGHT;
    }
    Place reply =
        is_last ? open.places[open.count / 2] : open_places_choose(POSITION_OF(game), &open);
    free(open.places);
    if (is_last) {
        attempt->failed = GOAL_SEALS;
        goal_refute_seal(POSITION_OF(game), reply.at, &attempt->reason);
        return ATTEMPT_WRONG;
    }
    question_game_show(game, reply.at);
    space_copy_point(space_of(attempt), reply.at, attempt->cursor);
    question_say(&attempt->reason, "Alice plays p%zu. Now cover it, and all that is open.",
                 game->point_count);
    return ATTEMPT_OPEN;
}

static AttemptOutcome judge_move(Attempt *attempt, const Coord *move, bool is_last)
{
    Error error;
    attempt->reason.text[0] = '\0';
    if (!is_legal(attempt, move, &error)) {
        question_say(&attempt->reason, "That is against the rules: %s.", error.message);
        return ATTEMPT_WRONG;
    }
    if (attempt->question.form == QUESTION_POINTS)
        return judge_point(attempt, move, is_last);
    return question_is_for_bob(&attempt->question) ? judge_bobs_disk(attempt, move, is_last)
                                                   : judge_free_disk(attempt, move);
}

static AttemptOutcome judge_moves(Attempt *attempt)
{
    AttemptOutcome outcome = ATTEMPT_OPEN;
    size_t made = 0;
    for (; outcome == ATTEMPT_OPEN && made < attempt->answer.count; made++)
        outcome = judge_move(attempt, attempt->answer.moves[made],
                             made + 1 == attempt->question.most_moves);
    attempt->answer.count = made;
    return outcome;
}

static AttemptOutcome judge_choice(Attempt *attempt)
{
    const Question *question = &attempt->question;
    size_t option = question_chosen(question, &attempt->answer);
    if (option == question->option_count) {
        question_say(&attempt->reason, "That is none of the options.");
        return ATTEMPT_WRONG;
    }
    if (!question->goals)
        return attempt->answer.number == question->solution.number ? ATTEMPT_RIGHT : ATTEMPT_WRONG;
    const Coord *place = question->option_places[option];
    attempt->failed = goal_missed_by_point(POSITION_OF(&attempt->game), question->goals, place);
    question_show(&attempt->reason, space_of(attempt),
                  attempt->failed ? ANNOTATION_RULED_OUT : ANNOTATION_MISSED, "", place, NULL);
    if (attempt->failed)
        return refute_point(attempt, place, question->options[option]);
    goal_confirm_point(POSITION_OF(&attempt->game), question->goals, place,
                       question->options[option], &attempt->reason);
    return ATTEMPT_RIGHT;
}

static AttemptOutcome judge(Attempt *attempt)
{
    if (question_is_aimed(&attempt->question) || attempt->answer.count == 0)
        return judge_moves(attempt);
    attempt->answer.count = 1;
    if (attempt->question.form == QUESTION_CHOICE)
        return judge_choice(attempt);
    if (attempt->answer.number == attempt->question.solution.number)
        return ATTEMPT_RIGHT;
    question_say(&attempt->reason, "It is not %s.", coord_text(attempt->answer.number).text);
    return ATTEMPT_WRONG;
}

static void clear(QuestionNote *note)
{
    note->text[0] = '\0';
    note->annotations.count = 0;
}

void attempt_judge(Attempt *attempt, const Question *question, const QuestionAnswer *answer)
{
    memmove(&attempt->question, question, sizeof *question);
    memmove(&attempt->answer, answer ? answer : &(QuestionAnswer){0}, sizeof *answer);
    attempt->game = question->game;
    attempt->failed = 0;
    memcpy(attempt->cursor, question->start, sizeof attempt->cursor);
    clear(&attempt->reason);
    clear(&attempt->hint);
    attempt->outcome = judge(attempt);
    if (attempt->outcome == ATTEMPT_RIGHT)
        question_append(&attempt->reason, space_of(attempt), &question->explanation);
}

void attempt_reveal(Attempt *attempt, const Question *question)
{
    attempt_judge(attempt, question, &question->solution);
    attempt->outcome = ATTEMPT_REVEALED;
}

void attempt_overrule(Attempt *attempt, AttemptOutcome outcome)
{
    attempt->outcome = outcome;
    attempt->failed = 0;
    clear(&attempt->reason);
}

static void show_solution(Attempt *attempt)
{
    const Question *question = &attempt->question;
    const QuestionAnswer *solution = &question->solution;
    bool one_disk = question->form == QUESTION_DISKS && solution->count == 1;
    /* One strong disk is enough, and it is now the solution. */
    QuestionNote *note = &attempt->reason;
    Annotations *shown = &note->annotations;
    shown->count -=
        shown->count > 0 && annotations_get(shown, shown->count - 1).kind == ANNOTATION_OPT_DISK;
    Phrase parts = text_phrase("the %zu %s of one", solution->count,
                               question->form == QUESTION_DISKS ? "centres" : "moves");
    question_say(note, "The picture shows %s solution.", solution->count > 1 ? parts.text : "a");
    for (size_t i = 0; i < solution->count; i++) {
        Phrase label = solution->count > 1 ? text_phrase("move %zu", i + 1) : (Phrase){"solution"};
        question_show(note, space_of(attempt), one_disk ? ANNOTATION_OPT_DISK : ANNOTATION_SOLUTION,
                      label.text, solution->moves[i], NULL);
    }
}

void attempt_explain(Attempt *attempt)
{
    const Question *question = &attempt->question;
    QuestionNote *note = &attempt->reason;
    if (question->form == QUESTION_NUMBER)
        question_say(note, "It is %s.", coord_text(question->solution.number).text);
    else if (question->form == QUESTION_CHOICE)
        question_say(note, "The answer is %s.",
                     question->options[question_chosen(question, &question->solution)]);
    else
        show_solution(attempt);
    question_append(note, space_of(attempt), &question->explanation);
}

bool attempt_extend(const Attempt *attempt, const Coord *move, QuestionAnswer *answer, Error *error)
{
    if (attempt->outcome != ATTEMPT_OPEN || !question_is_aimed(&attempt->question))
        return FAIL(error, "this answer takes no further move");
    if (!is_legal(attempt, move, error))
        return false;
    QuestionAnswer longer = attempt->answer;
    space_copy_point(space_of(attempt), move, longer.moves[longer.count++]);
    *answer = longer;
    return true;
}

/* A hint is the question's idea, what is wrong with the move being aimed, and where to look. */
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
    QuestionGoal missed = goal_missed_by_point(POSITION_OF(game), goals, cursor);
    if (missed)
        goal_refute_point(POSITION_OF(game), missed, cursor, "the cursor", hint);
    if (goals & GOAL_COVERS && goal_point_outside(POSITION_OF(game), cursor) < game->point_count)
        goal_refute_cover(POSITION_OF(game), cursor, hint);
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
           solver_find(POSITION_OF(&attempt->game), question->goals, move) != SOLVER_NONE;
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
    question_show(hint, space, ANNOTATION_POINTER, "", cursor, tip);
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
    QuestionNote *hint = &attempt->hint;
    clear(hint);
    question_say(hint, "%s", attempt->question.advice);
    if (attempt->question.form == QUESTION_CHOICE)
        hint_at_choice(attempt, hint);
    else if (attempt->question.form == QUESTION_NUMBER)
        hint_at_number(attempt, hint);
    else
        hint_at_move(attempt, cursor, hint);
}
