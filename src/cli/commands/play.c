/* unitcover play: one game on the full screen. */
#include "app/screens/play_screen.h"
#include "cli/commands/full_screen.h"

typedef struct {
    Settings settings;
    PlayOptions options;
} Request;

static Screen *open_game(App *app, void *context, Error *error)
{
    const Request *request = context;
    return play_screen_new(app,
                           play_session_new(app_context(app), game_new(&request->settings, error),
                                            &request->options, error));
}

static Status play(const Arguments *arguments)
{
    Error error;
    Request request = {.options = {.record = arguments->record, .replace = arguments->force}};
    Pairing pairing = arguments->pairing;
    if (!pairing.bob)
        pairing.bob = "human";
    if (!pairing_resolve_command_line(&pairing, &request.settings, &error))
        return command_fail(STATUS_WRONG_CALL, &error);
    return full_screen_run(arguments, open_game, &request);
}

const Command play_command = {
    .name = "play",
    .operands = "",
    .summary = "play a game on the full screen, or watch one",
    .about =
        "Opens on Alice's first point. She is planar and you are Bob, unless you choose "
        "others. Aim with the arrows or the mouse, and place with Enter; ? lists every key.\n\n"
        "Name a Bob to watch him play. With --alice human you show the points, to a built-in "
        "Bob or to a second person.\n\n"
        "The game is saved move by move under $XDG_DATA_HOME/unitcover/games, or in the file "
        "that --record names.",
    .examples = "unitcover play\n"
                "unitcover play --alice hunter\n"
                "unitcover play --alice hemisphere --dim 5\n"
                "unitcover play --alice icosahedron --bob centered --speed 2\n"
                "unitcover play --alice human --bob grid\n",
    .options = GAME_OPTIONS | DISPLAY_OPTIONS | OPTION(SPEED),
    .run = play,
};
