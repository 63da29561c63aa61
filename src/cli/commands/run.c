/* unitcover run: one game between two programs, with no terminal. */
#include <inttypes.h>
#include <stdio.h>

#include "base/text.h"
#include "cli/command.h"
#include "cli/commands/save.h"
#include "cli/output/json_line.h"
#include "picture/scene/narration.h"

/* Past this, a line of coordinates says less than a few distances do. */
#define MOST_SHOWN_DIM 3
#define COORD_WIDTH 14
#define NOTE_SIZE 256

static bool shows_coordinates(const Space *space)
{
    return space->dim <= MOST_SHOWN_DIM;
}

static void tell_players(const Match *match)
{
    const Settings *settings = match_position(match)->settings;
    const Space *space = &settings->space;
    char alice[PLAYER_NAME_SIZE], bob[PLAYER_NAME_SIZE];
    text_copy_clean(alice, sizeof alice, settings->alice);
    text_copy_clean(bob, sizeof bob, settings->bob);
    printf("Alice %s against Bob %s, %s %s", alice, bob, space_preposition(space),
           space_phrase(space).text);
    if (settings->epsilon)
        printf(", epsilon %s", coord_text(settings->epsilon).text);
    if (match_bob(match)->uses_seed || settings->alice_is_bot)
        printf(", seed %" PRIu64, settings->seed);
    puts(".");
    if (space->kind == SPACE_HEX)
        puts("(a, b) stands for a (1, 0) + b (1/2, sqrt(3)/2).");
    if (!shows_coordinates(space))
        puts("Only distances are shown; --record FILE keeps the coordinates.");
    putchar('\n');
}

static void print_move(const Space *space, char letter, size_t number, const Coord *place,
                       const char *note)
{
    if (!shows_coordinates(space))
        printf("%c%-4zu %s\n", letter, number, note);
    else if (*note)
        printf("%c%-2zu %-*s  %s\n", letter, number, COORD_WIDTH * space->dim,
               point_phrase(space, place).text, note);
    else
        printf("%c%-2zu %s\n", letter, number, point_phrase(space, place).text);
}

static void tell_point(const Match *match, int proof_case)
{
    const Position *position = match_position(match);
    const Space *space = position->space;
    char note[NOTE_SIZE] = "";
    if (position->point_count == 1) {
        text_append(note, sizeof note, "%s", shows_coordinates(space) ? "" : "the first point");
    } else {
        if (!shows_coordinates(space)) {
            /* Three decimals would hide an epsilon as small as a high dimension needs. */
            double reach = space_distance(space, position_point(position, 0), position->last_point);
            text_append(note, sizeof note, "%.6f from p1, ", reach);
        }
        text_append(note, sizeof note, "%s",
                    narration_whereabouts(position, position->last_point).text);
    }
    if (proof_case != NO_CASE)
        text_append(note, sizeof note, "%s[%s]", *note ? "  " : "",
                    match_alice(match)->cases[proof_case].label);
    print_move(space, 'p', position->point_count, position->last_point, note);
}

static void tell_ball(const Position *position)
{
    print_move(position->space, space_ball_letter(position->space), position->ball_count,
               position->last_ball, narration_last_centre(position).text);
}

/* A built-in Alice always ends with one ball, which the referee has checked. */
static void tell_ending(const Position *position, const Coord *centre, const Optimum *result)
{
    const Space *space = position->space;
    const char *noun = space_ball_noun(space);
    printf("\nAlice covers %s with one %s", text_all_of(position->point_count, "point").text, noun);
    if (shows_coordinates(space))
        printf(", centred at %s", point_phrase(space, centre).text);
    printf(".\n%s\n", narration_verdict(position, result).text);
}

/* Tells the move that `plan` has just become, or the ending. */
static void tell_step(const Match *match, const Plan *plan)
{
    const Position *position = match_position(match);
    if (plan->done && position->settings->alice_is_bot)
        printf("\n%s\n", narration_verdict(position, match_result(match)).text);
    else if (plan->done)
        tell_ending(position, plan->point, match_result(match));
    else if (position_ends_with_ball(position))
        tell_ball(position);
    else
        tell_point(match, plan->proof_case);
}

static bool play(Match *match, RecordWriter *writer, bool aloud, const Cancel *cancel, Error *error)
{
    if (aloud)
        tell_players(match);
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
            tell_step(match, &plan);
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
        !pairing_resolve_command_line(&arguments->pairing, &settings, &error))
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
             "An adversary of your own is --alice 'exec:python3 my_alice.py'. "
             "If it fails, --record still keeps the game up to that move.",
    .examples = "unitcover run\n"
                "unitcover run --alice hex --bob partition\n"
                "unitcover run --alice hemisphere-plus --dim 64 --bob random --seed 7 --json\n"
                "unitcover run --alice pentagon --record pentagon.jsonl\n",
    .options = GAME_OPTIONS | OPTION(JSON),
    .run = run,
};
