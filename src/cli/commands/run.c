/* unitcover run: one game between two programs, with no terminal. */
#include "cli/command.h"
#include "cli/commands/save.h"
#include "cli/output/commentary.h"
#include "cli/output/json_line.h"

static bool play(Match *match, RecordWriter *writer, bool aloud, const Cancel *cancel, Error *error)
{
    if (aloud)
        commentary_open(match);
    while (match_can_step(match)) {
        /* A record is worth finishing even if nobody reads the commentary any more. */
        if (!command_flush_output(NULL) && !writer)
            return true;
        if (cancel_requested(cancel))
            return FAIL(error, "interrupted");
        Plan plan;
        if (!match_think(match, &plan, error) ||
            !save_match(match, writer, match_apply(match, &plan, error), error))
            return false;
        if (aloud)
            commentary_step(match, &plan);
    }
    if (!aloud)
        json_line_print_game(match_position(match), match_result(match));
    return true;
}

static bool record_and_play(Match *match, const Arguments *arguments, const Cancel *cancel,
                            Error *error)
{
    RecordWriter *writer = NULL;
    if (arguments->record) {
        writer =
            record_writer_open(arguments->record, arguments->force, match_position(match), error);
        if (!writer)
            return false;
    }
    bool played = play(match, writer, !arguments->json, cancel, error);
    record_writer_close(writer);
    return played;
}

static Status run(const Arguments *arguments)
{
    Error error;
    Settings settings;
    if (!pairing_refuse_people(&arguments->pairing, &error) ||
        !pairing_resolve(&arguments->pairing, &settings, &error))
        return command_fail(STATUS_WRONG_CALL, &error);

    BobOptions options = {.timeout = arguments->timeout,
                          .show_bot_stderr = command_show_line,
                          .cancel = command_interruption()};
    Match *match = match_new(game_new(&settings, &error), &options, &error);
    bool played = match && record_and_play(match, arguments, options.cancel, &error);
    match_free(match);
    return played ? STATUS_DONE : command_fail(STATUS_FAILED, &error);
}

const Command run_command = {
    .name = "run",
    .operands = "",
    .summary = "play two programs against each other and print the moves",
    .about = "Plays one game without the screen, and prints the moves and the score. Alice is "
             "planar and Bob is centered, unless you choose others. Alice's name decides the "
             "space, and the dimension where she has only one.\n\n"
             "To try an algorithm of your own, name its command: --bob 'exec:python3 my_bob.py'. "
             "If it fails, --record still keeps the game up to that move.",
    .examples = "unitcover run\n"
                "unitcover run --alice hex --bob partition\n"
                "unitcover run --alice hemisphere-plus --dim 64 --bob random --seed 7 --json\n"
                "unitcover run --alice pentagon --record pentagon.jsonl\n",
    .options = GAME_OPTIONS | OPTION(JSON),
    .run = run,
};
