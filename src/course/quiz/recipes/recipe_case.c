/* Name the case: which of her candidates can Alice play? */
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "course/question/goal.h"
#include "course/quiz/recipes/recipe.h"

enum { TRIES = 60 };

static bool is_right(const QuestionGame *game, const Place *place)
{
    return !goal_missed_by_point(POSITION_OF(game), GOAL_UNCOVERED | GOAL_FITS, place->at);
}

static bool is_plainly_covered(const QuestionGame *game, const Place *place)
{
    for (size_t i = 0; i < game->ball_count; i++)
        if (grid_point_within(&game->settings.space, position_ball(POSITION_OF(game), i), place->at,
                              90))
            return true;
    return false;
}

/* Whether the picture leaves no doubt, and a guess is right at most half of the time. */
static bool is_plain(const QuestionGame *game, const Place *places, size_t count)
{
    size_t right = 0;
    for (size_t i = 0; i < count; i++) {
        bool clear = fresh_game_is_clear(game, places[i].at) && is_right(game, &places[i]);
        if (!clear && !is_plainly_covered(game, &places[i]))
            return false;
        right += clear;
    }
    return right >= 1 && right <= count / 2;
}

/* `names` has a letter for each place. */
static bool offer(Question *question, const char *names, const Place *places, const char *advice)
{
    const Space *space = &question->game.settings.space;
    question_pose(question, QUESTION_CHOICE, GOAL_UNCOVERED | GOAL_FITS, 1, advice);
    question->option_count = strlen(names);
    for (size_t i = question->option_count; i-- > 0;) {
        question->options[i][0] = names[i];
        space_copy_point(space, places[i].at, question->option_places[i]);
        question_show(&question->task, space, ANNOTATION_OPTION, question->options[i], places[i].at,
                      NULL);
        if (is_right(&question->game, &places[i]))
            question->solution = question_choice(i);
    }
    question_say(&question->task, "Which can she play as p%zu?", question->game.point_count + 1);
    return true;
}

/* Bob covers her point in such a way that a candidate, chosen first, is left to her. */
static bool let_bob_answer(Random *random, QuestionGame *game, const Place *places, size_t count)
{
    const Place *left = &places[random_below(random, count)];
    for (int tries = 0; tries < TRIES; tries++) {
        fresh_game_cover(random, game, 0, 95);
        if (is_right(game, left) && is_plain(game, places, count))
            return true;
        game->ball_count--;
    }
    return false;
}

bool recipe_case_planar(Random *random, QuizItem *item)
{
    Question *question = &item->question;
    Place places[2];
    question_say(&question->task, "Alice has two candidates, q and r. Bob has just placed D3.");
    question_say(&question->explanation, "The candidates are over 2 apart, so D3 must miss one.");
    return fresh_game_planar(random, &question->game, places) &&
           let_bob_answer(random, &question->game, places, 2) &&
           offer(question, "qr", places, "D1 and D2 miss both, so look only at D3.");
}

bool recipe_case_hemisphere(Random *random, QuizItem *item)
{
    Question *question = &item->question;
    const QuestionGame *game = &question->game;
    Place places[2];
    if (!fresh_game_hemisphere(random, &question->game, places))
        return false;
    question_say(&question->task, "D1 misses half of her circle. She played its pole, p2, and "
                                  "kept its edge: a and b. Bob has just placed D2.");
    question_show(&question->task, &game->settings.space, ANNOTATION_CIRCLE, "", game->points,
                  position_point(POSITION_OF(game), 1));
    question_say(&question->explanation, "She takes the side away from the centre of D2.");
    return let_bob_answer(random, &question->game, places, 2) &&
           offer(question, "ab", places, "D1 misses both, so look only at D2.");
}

bool recipe_case_square(Random *random, QuizItem *item)
{
    Question *question = &item->question;
    Place places[2];
    question_say(&question->task, "On the square lattice, Alice has two candidates, u and v. Bob "
                                  "has just placed D2.");
    question_say(&question->explanation, "The candidates are over 2 apart, so D2 must miss one.");
    return fresh_game_square(random, &question->game, places) &&
           let_bob_answer(random, &question->game, places, 2) &&
           offer(question, "uv", places, "D1 misses both, so look only at D2.");
}

bool recipe_case_hex(Random *random, QuizItem *item)
{
    Question *question = &item->question;
    Place places[4];
    question_say(&question->task, "On the hexagonal lattice, Alice has four candidates. Bob has "
                                  "just placed D2.");
    question_say(&question->explanation, "D1 and D2 always miss one of the four.");
    return fresh_game_hex(random, &question->game, places) &&
           let_bob_answer(random, &question->game, places, 4) &&
           offer(question, "uvwz", places, "D1 misses u and w, but it may cover v or z.");
}

static bool is_apart(const Space *space, const Place *places, size_t count, int length)
{
    for (size_t i = 0; i < count; i++)
        if (grid_point_within(space, places[i].at, places[count].at, length))
            return false;
    return true;
}

bool recipe_case_escape(Random *random, QuizItem *item)
{
    Question *question = &item->question;
    QuestionGame *game = &question->game;
    const Space *space = &game->settings.space;
    if (!fresh_game_poles(random, game))
        return false;
    Place places[4], c = grid_point_sum(fresh_game_point(game, 1), fresh_game_point(game, 2));
    for (int axis = 0; axis < 2; axis++)
        c.at[axis] = floor_divide(c.at[axis], 2 * OPEN_PLACES_STEP) * OPEN_PLACES_STEP;
    size_t right = random_below(random, 4), count = 0;
    for (int tries = 0; count < 4 && tries < TRIES; tries++) {
        Place *place = &places[count];
        *place = grid_point_random(random, space, c, 114, 118);
        bool suits = count == right ? fresh_game_is_clear(game, place->at) && is_right(game, place)
                                    : is_plainly_covered(game, place);
        count += suits && is_apart(space, places, count, 80);
    }
    question_say(&question->task, "After the poles, Alice leaves their mean, c, in a direction "
                                  "that is far from all of Bob's centres. Four are marked.");
    question_say(&question->explanation, "Such a direction exists in every dimension from 2.");
    question_show(&question->task, space, ANNOTATION_SPOT, "c", c.at, NULL);
    for (size_t i = 0; i < count; i++)
        question_show(&question->task, space, ANNOTATION_SEGMENT, "", c.at, places[i].at);
    return count == 4 &&
           offer(question, "stuv", places, "Seen from c, find the widest gap between the centres.");
}

/* A cube or a cross on the pending point: its centre is half a step off along all axes, or at most
 * one step along one. */
static void cover_with_shape(Random *random, QuestionGame *game)
{
    Place centre = fresh_game_point(game, game->point_count - 1);
    int shape = grid_point_random_whole(random, 0, 14);
    for (int axis = 0; axis < 3; axis++) {
        if (shape < 8)
            centre.at[axis] += shape >> axis & 1 ? COORD_ONE / 2 : -COORD_ONE / 2;
        else if ((shape - 8) / 2 == axis)
            centre.at[axis] += shape % 2 ? COORD_ONE : -COORD_ONE;
    }
    question_game_place(game, centre.at);
}

static bool pick_open_place(Random *random, const QuestionGame *game, Place *place)
{
    OpenPlaces open = open_places_find(POSITION_OF(game));
    if (open.count > 0)
        *place = open.places[random_below(random, open.count)];
    free(open.places);
    return open.count > 0;
}

bool recipe_case_cubic(Random *random, QuizItem *item)
{
    Question *question = &item->question;
    QuestionGame *game = &question->game;
    const Space *space = &game->settings.space;
    Place places[4], second, open;
    question_game_start(game, SPACE_CUBIC, 3, NULL);
    question_game_show(game, (Place){{0}}.at);
    cover_with_shape(random, game);
    if (!pick_open_place(random, game, &second))
        return false;
    question_game_show(game, second.at);
    cover_with_shape(random, game);
    if (!pick_open_place(random, game, &open))
        return false;
    size_t right = random_below(random, 4);
    for (size_t count = 0; count < 4;) {
        places[count] = count == right ? open : grid_point_random_lattice(random, space, second, 1);
        count += count == right ||
                 (!is_right(game, &places[count]) && is_apart(space, places, count, 50) &&
                  !space_same_point(space, places[count].at, second.at) &&
                  !space_same_point(space, places[count].at, game->points));
    }
    question_say(&question->task, "On the cubic lattice, p1 is the origin and p2 is %s.",
                 point_phrase(space, second.at).text);
    question_say(&question->task, "Bob's centres are %s and %s.",
                 point_phrase(space, position_ball(POSITION_OF(game), 0)).text,
                 point_phrase(space, position_ball(POSITION_OF(game), 1)).text);
    offer(question, "abcd", places, "Her points must lie in one cube, or in one cross.");
    for (size_t i = 0; i < 4; i++)
        text_append(question->options[i], QUESTION_OPTION_SIZE, " = %s",
                    point_phrase(space, places[i].at).text);
    return true;
}
