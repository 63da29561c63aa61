/* The public interface: a Match whose Bob is the calling program. */
#include <stdlib.h>
#include <unitcover/unitcover.h>

#include "base/text.h"
#include "engine/match/match.h"
#include "engine/match/pairing.h"

_Static_assert(UC_ONE == COORD_ONE, "public and internal coordinates are the same numbers");

struct uc_game {
    Match *match;
    Error error;
};

static bool start(uc_game *game, const char *alice, int dim, Error *error)
{
    Settings settings;
    Pairing pairing = {.alice = alice, .bob = "human", .dim = dim, .seed = DEFAULT_SEED};
    if (!pairing_resolve(&pairing, &settings, error))
        return false;
    game->match = match_new(game_new(&settings, error), NULL, error);
    if (game->match && !match_can_step(game->match))
        return FAIL(error, "Alice %s plays only on the screen", settings.alice);
    return game->match && match_play_out(game->match, error);
}

uc_game *uc_game_new(const char *alice, int dim, char *why, size_t why_size)
{
    Error error = {"out of memory"};
    uc_game *game = calloc(1, sizeof *game);
    if (game && start(game, alice, dim, &error))
        return game;
    uc_game_free(game);
    if (why && why_size > 0)
        text_copy(why, why_size, error.message);
    return NULL;
}

void uc_game_free(uc_game *game)
{
    if (game)
        match_free(game->match);
    free(game);
}

int uc_game_dim(const uc_game *game)
{
    return match_position(game->match)->space->dim;
}

const uc_coord *uc_game_point(const uc_game *game)
{
    const Position *position = match_position(game->match);
    return position->pending ? position->last_point : NULL;
}

bool uc_game_place(uc_game *game, const uc_coord *centre)
{
    size_t moves = position_moves(match_position(game->match));
    if (!match_place(game->match, centre, &game->error))
        return false;
    if (match_play_out(game->match, &game->error))
        return true;
    match_rewind(game->match, moves);
    return false;
}

const char *uc_game_error(const uc_game *game)
{
    return game->error.message;
}

size_t uc_game_points(const uc_game *game)
{
    return match_position(game->match)->point_count;
}

size_t uc_game_balls(const uc_game *game)
{
    return match_position(game->match)->ball_count;
}

bool uc_game_opt(const uc_game *game, size_t *lower, size_t *upper)
{
    const Optimum *result = match_result(game->match);
    if (result) {
        *lower = result->lower;
        *upper = result->upper;
    }
    return result != NULL;
}
