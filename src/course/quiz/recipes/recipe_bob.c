/* Be Bob: cover Alice's point, and leave her no open place. */
#include <stdlib.h>

#include "course/question/solver.h"
#include "course/quiz/recipes/recipe.h"

enum { TRIES = 6, FEWEST_PLACES = 30 };

static void ask(Question *question, size_t disks, const char *advice)
{
    const QuestionGame *game = &question->game;
    const char *noun = space_ball_noun(&game->settings.space);
    question_pose(question, QUESTION_DISKS, GOAL_SEALS, disks, advice);
    space_copy_point(&game->settings.space, POSITION_OF(game)->last_point, question->start);
    question_say(&question->task, "You are Bob. The shading shows where Alice can still play.");
    if (disks == 1)
        question_say(&question->task, "Cover p%zu, and all of the shading, with one %s.",
                     game->point_count, noun);
    else
        question_say(&question->task,
                     "Cover p%zu. She will answer, and your next %s must leave no shading.",
                     game->point_count, noun);
    question_say(&question->task, "(She keeps 0.05 away from every %s.)", noun);
}

static bool centring_seals(const QuestionGame *game)
{
    return solver_room(POSITION_OF(game), GOAL_SEALS, POSITION_OF(game)->last_point) != SOLVER_NONE;
}

static bool ask_for_last_disk(Question *question)
{
    ask(question, 1, "Aim at the middle of the shading, not at her point.");
    return !centring_seals(&question->game) &&
           solver_find(POSITION_OF(&question->game), GOAL_SEALS, question->solution.moves[0]) ==
               SOLVER_MOST_ROOM;
}

bool recipe_bob_line(Random *random, QuizItem *item)
{
    QuestionGame *game = &item->question.game;
    fresh_game_open(random, game, SPACE_EUCLIDEAN, 1, NULL);
    fresh_game_cover(random, game, 0, 90);
    Place first = fresh_game_point(game, 0);
    return fresh_game_show(game, grid_point_random(random, &game->settings.space, first, 0, 190)) &&
           ask_for_last_disk(&item->question);
}

bool recipe_bob_last_disk(Random *random, QuizItem *item)
{
    return fresh_game_hunt(random, &item->question.game, 4) && ask_for_last_disk(&item->question);
}

/* The game after one more disk and her answer. False if she has too few places to see. */
static bool play_on(const QuestionGame *game, const Coord *centre, QuestionGame *after)
{
    *after = *game;
    question_game_place(after, centre);
    OpenPlaces open = open_places_find(POSITION_OF(after));
    if (open.count >= FEWEST_PLACES)
        question_game_show(after, open_places_choose(POSITION_OF(after), &open).at);
    free(open.places);
    return open.count >= FEWEST_PLACES;
}

/* Whether the first disk may be a step of the arrow keys off, and still leave the second room. */
static bool is_forgiving(const QuestionGame *game, Place centre)
{
    QuestionGame after;
    Coord last[2];
    for (int i = 0; i < 4; i++) {
        Place near = centre;
        near.at[i / 2] += i % 2 ? OPEN_PLACES_STEP : -OPEN_PLACES_STEP;
        if (!play_on(game, near.at, &after) ||
            solver_find(POSITION_OF(&after), GOAL_SEALS, last) < 1)
            return false;
    }
    return true;
}

bool recipe_bob_two_disks(Random *random, QuizItem *item)
{
    Question *question = &item->question;
    QuestionGame *game = &question->game, after;
    if (!fresh_game_hunt(random, game, 3) ||
        !play_on(game, POSITION_OF(game)->last_point, &after) || centring_seals(&after))
        return false;
    ask(question, 2, "Close one end of the shading first, so that the rest lies together.");
    for (int tries = 0; tries < TRIES; tries++) {
        Place centre =
            grid_point_random(random, &game->settings.space, fresh_game_point(game, 2), 0, 85);
        space_copy_point(&game->settings.space, centre.at, question->solution.moves[0]);
        if (play_on(game, centre.at, &after) &&
            solver_find(POSITION_OF(&after), GOAL_SEALS, question->solution.moves[1]) ==
                SOLVER_MOST_ROOM &&
            is_forgiving(game, centre))
            return true;
    }
    return false;
}
