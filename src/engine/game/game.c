#include "engine/game/game.h"

#include <stdlib.h>

#include "base/array.h"
#include "engine/geometry/ball_index.h"

struct Game {
    Settings settings;
    Position now;
    BallIndex *balls;
    bool streaming;
    Coord *points; /* while streaming, only the last */
    uint32_t *balls_before;
    size_t points_capacity, balls_before_capacity;
    uint32_t guesses[MAX_GUESSES]; /* for each expected point, the ball to try first */
    size_t guess_count, next_guess;
};

Game *game_new(const Settings *settings, Error *error)
{
    if (!space_is_playable(&settings->space, error))
        return NULL;
    Game *game = calloc(1, sizeof *game);
    if (game) {
        game->settings = *settings;
        game->now = (Position){.settings = &game->settings, .space = &game->settings.space};
        game->balls = ball_index_new(&settings->space);
        game->points = calloc(settings->space.dim, sizeof *game->points);
        game->points_capacity = 1;
        if (game->balls && game->points)
            return game;
    }
    game_free(game);
    error_no_memory(error);
    return NULL;
}

Game *game_new_streaming(const Settings *settings, Error *error)
{
    Game *game = game_new(settings, error);
    if (game)
        game->streaming = true;
    return game;
}

Game *game_branch(const Settings *settings, const Position *position, Error *error)
{
    Game *game = game_new(settings, error);
    while (game && position_moves(&game->now) < position_moves(position)) {
        const Position *now = &game->now;
        if (!(now->pending ? game_place(game, position_ball(position, now->ball_count), error)
                           : game_show(game, position_point(position, now->point_count), error))) {
            game_free(game);
            return NULL;
        }
    }
    return game;
}

void game_free(Game *game)
{
    if (!game)
        return;
    ball_index_free(game->balls);
    free(game->points);
    free(game->balls_before);
    free(game);
}

const Position *game_position(const Game *game)
{
    return &game->now;
}

static bool point_is_legal(const Position *position, const Coord *point, Error *error)
{
    const Space *space = position->space;
    size_t number = position->point_count + 1;
    if (position->pending)
        return FAIL(error, "p%zu came while p%zu was still uncovered", number, number - 1);
    if (!space_in_range(space, point))
        return FAIL(error, "p%zu has a coordinate beyond 1000000000", number);
    if (!space_allows_point(space, point))
        return FAIL(error, "p%zu %s is not on %s, whose points have whole coordinates", number,
                    point_phrase(space, point).text, space_phrase(space).text);
    return true;
}

bool game_may_hold(const Space *space, size_t point_count, Error *error)
{
    return point_count * space->dim <= GAME_MAX_COORDS ||
           FAIL(error, "a game in dimension %d holds at most %d points", space->dim,
                GAME_MAX_COORDS / space->dim);
}

static bool make_room_for_point(Game *game, Error *error)
{
    Position *now = &game->now;
    size_t count = now->point_count + 1, dim = now->space->dim;
    if (!game_may_hold(now->space, count, error))
        return false;
    if (!ARRAY_RESERVE(game->balls_before, game->balls_before_capacity, count))
        return FAIL_NO_MEMORY(error);
    now->balls_before = game->balls_before;
    if (!array_reserve(&game->points, &game->points_capacity, count, dim * sizeof(Coord)))
        return FAIL_NO_MEMORY(error);
    now->points = game->points;
    return true;
}

/* A guess gets the same exact test as any ball, so a wrong one costs only time. */
static bool is_covered(Game *game, const Coord *point)
{
    const Position *now = &game->now;
    if (game->next_guess < game->guess_count &&
        space_covers(now->space, position_ball(now, game->guesses[game->next_guess++]), point))
        return true;
    return ball_index_find(game->balls, point) != NO_BALL;
}

bool game_show(Game *game, const Coord *point, Error *error)
{
    Position *now = &game->now;
    if (!point_is_legal(now, point, error))
        return false;
    Coord *slot = game->points;
    if (game->streaming) {
        space_copy_point(now->space, point, slot);
    } else {
        Coord copy[MAX_DIM]; /* `point` may be one of ours, about to move */
        space_copy_point(now->space, point, copy);
        if (!make_room_for_point(game, error))
            return false;
        slot = game->points + now->point_count * now->space->dim;
        space_copy_point(now->space, copy, slot);
        game->balls_before[now->point_count] = (uint32_t)now->ball_count;
    }
    now->point_count++;
    now->last_point = slot;
    now->pending = !is_covered(game, slot);
    return true;
}

void game_expect(Game *game, const Coord *points, size_t count)
{
    count = count < MAX_GUESSES ? count : MAX_GUESSES;
    game->guess_count = ball_index_guess(game->balls, points, count, game->guesses) ? count : 0;
    game->next_guess = 0;
}

bool game_ball_is_legal(const Position *position, const Coord *centre, Error *error)
{
    const Space *space = position->space;
    char letter = space_ball_letter(space);
    size_t number = position->ball_count + 1;
    if (!position->pending)
        return FAIL(error, "%c%zu came while no point was uncovered", letter, number);
    if (!space_in_range(space, centre))
        return FAIL(error, "%c%zu has a coordinate beyond 1000000000", letter, number);
    if (!space_covers(space, centre, position->last_point))
        return FAIL(error, "%c%zu misses p%zu by %s", letter, number, position->point_count,
                    length_phrase(space_clearance(space, centre, position->last_point)).text);
    return true;
}

bool game_place(Game *game, const Coord *centre, Error *error)
{
    Position *now = &game->now;
    if (!game_ball_is_legal(now, centre, error))
        return false;
    if (!ball_index_add(game->balls, centre))
        return FAIL_NO_MEMORY(error);
    now->balls = ball_index_centres(game->balls);
    now->last_ball = now->balls + now->ball_count++ * now->space->dim;
    now->pending = false;
    return true;
}

void game_rewind(Game *game, size_t moves)
{
    game->now = position_rewind(&game->now, moves);
    game->guess_count = 0;
    ball_index_truncate(game->balls, game->now.ball_count);
}

bool game_optimum(const Position *position, const Cancel *cancel, Optimum *optimum, Error *error)
{
    OptimumQuery query = {
        .space = position->space,
        .points = position->points,
        .point_count = position->point_count,
        .known_cover = position->pending ? NULL : position->balls,
        .known_count = position->pending ? 0 : position->ball_count,
        .cancel = cancel,
    };
    return optimum_solve(&query, optimum, error);
}
