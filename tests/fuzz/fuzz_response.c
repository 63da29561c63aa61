/* Whatever a bot writes, on either stream, becomes a legal move or a message safe to print. */
#include "engine/bob/bot/pipes.h"
#include "engine/bob/bot/response.h"
#include "engine/game/game.h"
#include "fuzz.h"

static void check_response(const char *line, Space space)
{
    static const Coord point[] = {0, COORD_LIMIT, -1};
    Game *game = game_new(&(Settings){.space = space}, NULL);
    REQUIRE(game && game_show(game, point, NULL));
    Coord centre[3];
    Error error = {""};
    bool parsed = response_parse(line, space.dim, centre, &error);
    if (parsed && space_covers(&space, centre, point))
        REQUIRE(response_miss_is_rounding(line, game_position(game), centre));
    else if (parsed)
        response_miss_is_rounding(line, game_position(game), centre);
    if (parsed && response_make_legal(game_position(game), centre, &error))
        REQUIRE(game_place(game, centre, NULL));
    else
        require_message(&error);
    game_free(game);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *line = fuzz_text(data, size);
    check_response(line, (Space){SPACE_EUCLIDEAN, 1, COORD_LIMIT});
    check_response(line, (Space){SPACE_EUCLIDEAN, 2, 1});
    check_response(line, (Space){SPACE_EUCLIDEAN, 3, COORD_ONE});
    check_response(line, (Space){SPACE_HEX, 2, COORD_ONE});
    free(line);

    StderrRelay relay = {.show = require_printable};
    stderr_relay_add(&relay, (const char *)data, size);
    stderr_relay_finish(&relay);
    require_printable(relay.last_line);
    return 0;
}
