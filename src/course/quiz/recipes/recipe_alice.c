/* Be Alice: play a point that costs Bob a ball, and keeps OPT at 1. */
#include "base/text.h"
#include "course/question/solver.h"
#include "course/quiz/recipes/recipe.h"

/* It is her turn. The cursor starts on her last point, which is covered. */
static bool ask(Question *question, const char *setting, const char *advice)
{
    const QuestionGame *game = &question->game;
    const Space *space = &game->settings.space;
    const char *noun = space_ball_noun(space);
    question_pose(question, QUESTION_POINTS, GOAL_UNCOVERED | GOAL_FITS, 1, advice);
    space_copy_point(space, POSITION_OF(game)->last_point, question->start);
    question_say(&question->task, "%s", setting);
    question_say(&question->task,
                 "Play p%zu outside Bob's %s%s. All your points must still fit in one %s.",
                 game->point_count + 1, noun, text_plural(game->ball_count), noun);
    return !(space_is_lattice(space) && fresh_game_has_close_call(game)) &&
           solver_find(POSITION_OF(game), question->goals, question->solution.moves[0]) ==
               SOLVER_MOST_ROOM;
}

bool recipe_alice_line(Random *random, QuizItem *item)
{
    fresh_game_open(random, &item->question.game, SPACE_EUCLIDEAN, 1, NULL);
    fresh_game_cover(random, &item->question.game, 0, 90);
    return ask(&item->question, "You are Alice, on the line.",
               "One interval reaches any point within 2 of p1.");
}

static bool ask_in_hunt(Random *random, Question *question, size_t points, const char *setting,
                        const char *advice)
{
    if (!fresh_game_hunt(random, &question->game, points))
        return false;
    fresh_game_cover(random, &question->game, 0, 80);
    return ask(question, setting, advice);
}

bool recipe_alice_volume(Random *random, QuizItem *item)
{
    return ask_in_hunt(random, &item->question, 2, "You are Alice.",
                       "Two disks always leave a gap within 1.42 of the middle of p1 and p2.");
}

bool recipe_alice_coin(Random *random, QuizItem *item)
{
    return ask_in_hunt(random, &item->question, 3,
                       "Bob places his disks by chance, but you see each one before you move.",
                       "A disk that you can see is no longer random. Stay near your points.");
}

bool recipe_alice_fifth(Random *random, QuizItem *item)
{
    return ask_in_hunt(random, &item->question, 4, "This Bob has left room for a fifth point.",
                       "Look where two rims cross, near the middle of your points.");
}

bool recipe_alice_planar(Random *random, QuizItem *item)
{
    Place candidates[2];
    if (!fresh_game_planar(random, &item->question.game, candidates))
        return false;
    fresh_game_cover(random, &item->question.game, 0, 90);
    return ask(&item->question, "You are Alice.",
               "D3 cannot cover the places on both sides of p3. Keep within 2 of p2.");
}

bool recipe_alice_hemisphere(Random *random, QuizItem *item)
{
    Place edge[2];
    if (!fresh_game_hemisphere(random, &item->question.game, edge))
        return false;
    fresh_game_cover(random, &item->question.game, 0, 90);
    return ask(&item->question, "You are Alice. p2 was the pole of the half that D1 misses.",
               "Go from p1 at a right angle to p2, on the side away from D2.");
}

bool recipe_alice_one_more(Random *random, QuizItem *item)
{
    return fresh_game_poles(random, &item->question.game) &&
           ask(&item->question, "You are Alice, and have used both dimensions.",
               "From the middle of p2 and p3, go through the widest gap between Bob's centres.");
}

bool recipe_alice_square(Random *random, QuizItem *item)
{
    Place candidates[2];
    if (!fresh_game_square(random, &item->question.game, candidates))
        return false;
    fresh_game_cover(random, &item->question.game, 0, 90);
    return ask(&item->question, "You are Alice, on the square lattice.",
               "Think of a disk that is centred on a neighbour of both p1 and p2.");
}

bool recipe_alice_hex(Random *random, QuizItem *item)
{
    Place candidates[4];
    if (!fresh_game_hex(random, &item->question.game, candidates))
        return false;
    fresh_game_cover(random, &item->question.game, 0, 90);
    return ask(&item->question, "You are Alice, on the hexagonal lattice.",
               "Think of a disk that is centred on a neighbour of both p1 and p2.");
}
