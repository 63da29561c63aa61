/* Catch a Bob: go on with a game, so that he pays a given number while OPT stays 1. */
#include "course/question/goal.h"
#include "course/question/solver.h"
#include "course/quiz/recipes/recipe.h"

enum { TRIES = 30, GRID_LINES = 3 };
#define GOALS (GOAL_UNCOVERED | GOAL_FITS)

static void rewind_to(QuestionGame *game, size_t point_count)
{
    game->point_count = game->ball_count = point_count;
}

static bool play(QuestionGame *game, const Coord *point)
{
    if (goal_missed_by_point(POSITION_OF(game), GOALS, point))
        return false;
    question_game_show(game, point);
    question_game_let_bob_place(game);
    return true;
}

/* Whether the solution still works with any one of its points a step of the arrow keys away. */
static bool is_forgiving(QuestionGame *game, const QuestionAnswer *solution)
{
    size_t given = game->point_count;
    bool works = true;
    for (size_t trial = 0; works && trial < 9 * solution->count; trial++) {
        for (size_t i = 0; works && i < solution->count; i++) {
            Coord step = i == trial / 9 ? OPEN_PLACES_STEP : 0;
            works =
                play(game, (Coord[]){solution->moves[i][0] + ((Coord)(trial % 3) - 1) * step,
                                     solution->moves[i][1] + ((Coord)(trial / 3 % 3) - 1) * step});
        }
        rewind_to(game, given);
    }
    return works;
}

/* The game has been played to its end. All but the first `given` points become the solution. */
static bool ask(Question *question, size_t given, const char *bob, const char *advice)
{
    QuestionGame *game = &question->game;
    const Space *space = &game->settings.space;
    size_t target = game->point_count;
    question_pose(question, QUESTION_POINTS, GOALS, target - given, advice);
    for (size_t i = given; i < target; i++) {
        Coord *move = question->solution.moves[i - given];
        space_copy_point(space, position_point(POSITION_OF(game), i), move);
        rewind_to(game, i);
        if (solver_room(POSITION_OF(game), GOALS, move) == SOLVER_NONE)
            return false;
    }
    rewind_to(game, given);
    space_copy_point(space, position_point(POSITION_OF(game), given - 1), question->start);
    question_say(&question->task,
                 "%s Make him pay %zu: play %zu more points. Each must be uncovered when it "
                 "comes, and all %zu must fit in one disk.",
                 bob, target, target - given, target);
    return space_is_lattice(space) ? !fresh_game_has_close_call(game)
                                   : is_forgiving(game, &question->solution);
}

static Place turned_by_72_degrees(Place vector)
{
    const Wide cosine = 309016994, sine = 951056516;
    return (Place){{(Coord)((cosine * vector.at[0] - sine * vector.at[1]) / COORD_ONE),
                    (Coord)((sine * vector.at[0] + cosine * vector.at[1]) / COORD_ONE)}};
}

/* A pentagon with its corners moved a little, and played in a random order. */
bool recipe_catch_centered(Random *random, QuizItem *item)
{
    QuestionGame *game = &item->question.game;
    const Space *space = &game->settings.space;
    question_game_start(game, SPACE_EUCLIDEAN, 2, &bob_centered);
    Place corners[5], centre = grid_point_random(random, space, (Place){{0}}, 0, 200);
    Place toward = grid_point_random(random, space, (Place){{0}}, 100, 200);
    for (size_t i = 0; i < 5; i++) {
        size_t other = random_below(random, i + 1);
        Place corner = grid_point_random(random, space, grid_point_along(centre, toward, 93), 0, 8);
        corners[i] = other < i ? corners[other] : corner;
        corners[other] = corner;
        toward = turned_by_72_degrees(toward);
    }
    for (size_t i = 0; i < 5; i++)
        if (!play(game, corners[i].at))
            return false;
    question_say(&item->question.explanation, "Six is impossible, by the 60-degree lemma.");
    return ask(&item->question, 3, "Bob is Centered: he centres a disk on each uncovered point.",
               "Complete a regular pentagon whose sides are a little over 1.");
}

static void show_grid(Question *question)
{
    const Space *space = &question->game.settings.space;
    const Coord *first = question->game.points, side = bob_grid.cell_side(space);
    for (int axis = 0; axis < 2; axis++) {
        for (int line = 1 - GRID_LINES; line <= GRID_LINES; line++) {
            Coord from[2], to[2];
            from[axis] = to[axis] = (floor_divide(first[axis], side) + line) * side;
            from[1 - axis] = first[1 - axis] - 2 * side * GRID_LINES;
            to[1 - axis] = first[1 - axis] + 2 * side * GRID_LINES;
            question_show(&question->task, space, ANNOTATION_TILE_EDGE, "", from, to);
        }
    }
}

bool recipe_catch_grid(Random *random, QuizItem *item)
{
    QuestionGame *game = &item->question.game;
    const Space *space = &game->settings.space;
    question_game_start(game, SPACE_EUCLIDEAN, 2, &bob_grid);
    Place centre = grid_point_random(random, space, (Place){{0}}, 0, 200);
    for (int tries = 0; game->point_count < 4 && tries < TRIES; tries++) {
        Place point = grid_point_random(random, space, centre, 0, 92);
        if (fresh_game_is_clear(game, point.at))
            play(game, point.at);
    }
    if (game->point_count < 4)
        return false;
    show_grid(&item->question);
    question_say(&item->question.explanation, "You could aim, because his tiles are not random.");
    return ask(&item->question, 2,
               "Bob is Grid: an uncovered point gets the disk around its square. The squares are "
               "not random.",
               "His disks reach into the squares beside them, so play beyond that.");
}

/* The first disk is not his own, which makes the positions many. */
static bool ask_on_lattice(Random *random, Question *question, SpaceKind kind, Tiling tiling,
                           const char *bob)
{
    QuestionGame *game = &question->game;
    const Space *space = &game->settings.space;
    fresh_game_open(random, game, kind, 2, &bob_partition);
    fresh_game_cover(random, game, 0, 90);
    Place first = fresh_game_point(game, 0);
    for (int tries = 0; game->point_count < 3 && tries < TRIES; tries++)
        play(game, grid_point_random_lattice(random, space, first, 2).at);
    question_show(&question->task, space, ANNOTATION_TILES, "", first.at, NULL)->tiling = tiling;
    return game->point_count == 3 &&
           ask(question, 1, bob, "Find a disk that holds p1, and open points of two tiles.");
}

bool recipe_catch_bricks(Random *random, QuizItem *item)
{
    return ask_on_lattice(random, &item->question, SPACE_SQUARE, TILING_BRICKS,
                          "After D1, Bob gives an uncovered point the disk of its brick.");
}

bool recipe_catch_flowers(Random *random, QuizItem *item)
{
    return ask_on_lattice(random, &item->question, SPACE_HEX, TILING_FLOWERS,
                          "After D1, Bob gives an uncovered point the disk of its flower.");
}
