#include "course/question/question_game.h"

#include "base/text.h"
#include "engine/bob/bob.h"

void question_game_start(QuestionGame *game, SpaceKind kind, int dim, const char *bob)
{
    game->settings = (Settings){.space = {kind, dim, COORD_ONE}, .alice = "human"};
    text_copy(game->settings.bob, sizeof game->settings.bob, bob);
    game->point_count = game->ball_count = 0;
    game->pending = false;
}

void question_game_copy(QuestionGame *game, const Position *position)
{
    const Space *space = position->space;
    question_game_start(game, space->kind, space->dim, position->settings->bob);
    game->settings.seed = position->settings->seed;
    for (size_t i = 0; i < position->point_count; i++) {
        question_game_show(game, position_point(position, i));
        if (game->pending && game->ball_count < position->ball_count)
            question_game_place(game, position_ball(position, game->ball_count));
    }
}

Position question_game_position(const QuestionGame *game)
{
    return (Position){
        .settings = &game->settings,
        .space = &game->settings.space,
        .point_count = game->point_count,
        .ball_count = game->ball_count,
        .pending = game->pending,
        .points = game->points,
        .last_point = game->point_count ? question_game_point(game, game->point_count - 1) : NULL,
        .balls = game->balls,
        .last_ball = game->ball_count ? question_game_ball(game, game->ball_count - 1) : NULL,
        .balls_before = game->balls_before,
    };
}

void question_game_show(QuestionGame *game, const Coord *point)
{
    const Space *space = &game->settings.space;
    game->pending = question_game_covering_ball(game, point) == game->ball_count;
    game->balls_before[game->point_count] = (uint32_t)game->ball_count;
    space_copy_point(space, point, game->points + game->point_count++ * space->dim);
}

void question_game_place(QuestionGame *game, const Coord *centre)
{
    const Space *space = &game->settings.space;
    game->pending = false;
    space_copy_point(space, centre, game->balls + game->ball_count++ * space->dim);
}

/* A Bob who cannot move, such as a person, centres his ball. */
void question_game_let_bob_place(QuestionGame *game)
{
    const BobType *bob = bob_find(game->settings.bob);
    Position position = question_game_position(game);
    Coord centre[MAX_DIM];
    void *state = bob->open ? bob->open(&game->settings, &(BobOptions){0}, NULL) : NULL;
    bool placed = bob->place && (state || !bob->open) && bob->place(state, &position, centre, NULL);
    if (state && bob->close)
        bob->close(state);
    question_game_place(game, placed ? centre : question_game_point(game, game->point_count - 1));
}

Coord question_game_view_radius(const QuestionGame *game)
{
    return space_is_lattice(&game->settings.space) ? 2 * COORD_ONE : 13 * COORD_ONE / 10;
}

size_t question_game_covering_ball(const QuestionGame *game, const Coord *point)
{
    size_t i = 0;
    while (i < game->ball_count &&
           !space_covers(&game->settings.space, question_game_ball(game, i), point))
        i++;
    return i;
}
