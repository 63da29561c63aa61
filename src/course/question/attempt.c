#include "course/question/attempt.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "course/question/goal.h"
#include "course/question/open_places.h"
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
    goal_refute_point(&attempt->game, attempt->failed, point, name, &attempt->reason);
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
    attempt->failed = goal_missed_by_point(game, goals, point);
    if (attempt->failed)
        outcome = refute_point(attempt, point, name.text);
    else if (is_last)
        goal_confirm_point(game, goals, point, name.text, &attempt->reason);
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
    if (goal_point_outside(game, centre) == game->point_count) {
        question_say(&attempt->reason, "One %s covers %s, so OPT is 1.",
                     space_ball_noun(space_of(attempt)),
                     text_all_of(game->point_count, "point").text);
        return ATTEMPT_RIGHT;
    }
    attempt->failed = GOAL_COVERS;
    goal_refute_cover(game, centre, &attempt->reason);
    return ATTEMPT_WRONG;
}

static AttemptOutcome judge_bobs_disk(Attempt *attempt, const Coord *centre, bool is_last)
{
    QuestionGame *game = &attempt->game;
    question_game_place(game, centre);
    OpenPlaces open = open_places_find(game);
    if (open.count == 0) {
        question_say(&attempt->reason, "Alice has no open place left, so Bob pays only %zu.",
                     game->ball_count);
        return ATTEMPT_RIGHT;
    }
    Place reply = is_last ? open.places[open.count / 2] : open_places_choose(game, &open);
    free(open.places);
    if (is_last) {
        attempt->failed = GOAL_SEALS;
        goal_refute_seal(game, reply.at, &attempt->reason);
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
    attempt->failed = goal_missed_by_point(&attempt->game, question->goals, place);
    question_show(&attempt->reason, space_of(attempt),
                  attempt->failed ? QUESTION_SHAPE_RULED_OUT : QUESTION_SHAPE_MISSED, "", place,
                  NULL);
    if (attempt->failed)
        return refute_point(attempt, place, question->options[option]);
    goal_confirm_point(&attempt->game, question->goals, place, question->options[option],
                       &attempt->reason);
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
    note->shape_count = 0;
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
        question_append(&attempt->reason, &question->explanation);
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
    if (note->shape_count > 0 &&
        note->shapes[note->shape_count - 1].kind == QUESTION_SHAPE_OPT_DISK)
        note->shape_count--;
    bool centres = question->form == QUESTION_DISKS && !one_disk;
    question_say(note, "The picture shows %sa solution.", centres ? "the centres of " : "");
    for (size_t i = 0; i < solution->count; i++) {
        Phrase label =
            solution->count > 1 ? text_phrase("solution %zu", i + 1) : (Phrase){"solution"};
        question_show(note, space_of(attempt),
                      one_disk ? QUESTION_SHAPE_OPT_DISK : QUESTION_SHAPE_SOLUTION, label.text,
                      solution->moves[i], NULL);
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
    question_append(note, &question->explanation);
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
