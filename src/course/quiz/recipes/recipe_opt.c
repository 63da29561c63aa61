/* Be OPT: put one disk over all of Alice's points. */
#include "course/question/goal.h"
#include "course/question/solver.h"
#include "course/quiz/recipes/recipe.h"

enum { TRIES = 40 };

/* The disk starts on her first point. */
static bool ask(Question *question, const char *advice)
{
    const QuestionGame *game = &question->game;
    question_pose(question, QUESTION_DISKS, GOAL_COVERS, 1, advice);
    space_copy_point(&game->settings.space, game->points, question->start);
    question_say(&question->task,
                 "Bob has paid %zu disks. You are OPT, and see all the points at once. Put one "
                 "disk over all of them.",
                 game->ball_count);
    return goal_point_outside(POSITION_OF(game), question->start) < game->point_count &&
           solver_find(POSITION_OF(game), GOAL_COVERS, question->solution.moves[0]) >= 1;
}

/* Her points lie near the rim of one disk, so it has little room. */
static bool ask_in_plane(Random *random, Question *question, size_t point_count)
{
    QuestionGame *game = &question->game;
    const Space *space = &game->settings.space;
    fresh_game_open(random, game, SPACE_EUCLIDEAN, 2, NULL);
    fresh_game_cover(random, game, 0, 80);
    Place centre = grid_point_random(random, space, fresh_game_point(game, 0), 78, 88);
    for (int tries = 0; game->point_count < point_count && tries < TRIES; tries++)
        if (fresh_game_show(game, grid_point_random(random, space, centre, 78, 88)))
            fresh_game_cover(random, game, 0, 80);
    return game->point_count == point_count &&
           ask(question, "Start at the middle of the two points that are farthest apart.");
}

bool recipe_opt_three(Random *random, QuizItem *item)
{
    return ask_in_plane(random, &item->question, 3);
}

bool recipe_opt_four(Random *random, QuizItem *item)
{
    return ask_in_plane(random, &item->question, 4);
}

static bool ask_on_lattice(Random *random, Question *question, const Place *candidates,
                           size_t count)
{
    fresh_game_cover(random, &question->game, 0, 90);
    if (!fresh_game_show(&question->game, candidates[random_below(random, count)]))
        return false;
    fresh_game_cover(random, &question->game, 0, 90);
    question_say(&question->explanation, "The rim counts as inside.");
    return ask(question, "The rim counts as inside, so the centre may have to be exact.");
}

bool recipe_opt_square(Random *random, QuizItem *item)
{
    Place candidates[2];
    return fresh_game_square(random, &item->question.game, candidates) &&
           ask_on_lattice(random, &item->question, candidates, 2);
}

bool recipe_opt_hex(Random *random, QuizItem *item)
{
    Place candidates[4];
    return fresh_game_hex(random, &item->question.game, candidates) &&
           ask_on_lattice(random, &item->question, candidates, 4);
}
