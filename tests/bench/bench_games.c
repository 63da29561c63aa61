/* Complete games with no screen, each through to Alice's checked ball: bench_games PROGRAM */
#include <math.h>
#include <stdlib.h>
#include <time.h>

#include "base/clock.h"
#include "bench.h"
#include "engine/match/match.h"
#include "engine/match/pairing.h"

enum { ROUNDS = 5, GAMES = 50000, CUBIC_GAMES = 2000 };

static double time_largest_game(const char *program, const char *bob)
{
    double seconds[ROUNDS];
    for (int round = 0; round < ROUNDS; round++)
        seconds[round] = bench_run((const char *[]){program, "run", "--alice", "hemisphere-plus",
                                                    "--dim", "512", "--bob", bob, "--json", NULL})
                             .seconds;
    return bench_median(seconds, ROUNDS);
}

static void play(const Settings *settings)
{
    Error error;
    Match *match = match_new(game_new(settings, &error), NULL, &error);
    if (!match || !match_play_out(match, &error))
        bench_abandon("%s", error.message);
    if (match_position(match)->ball_count != 4 || match_result(match)->upper != 1)
        bench_abandon("a planar game did not end at four disks to one");
    match_free(match);
}

static double planar_games_a_second(void)
{
    Error error;
    Settings settings;
    if (!pairing_resolve(&(Pairing){.alice = "planar", .bob = "random"}, &settings, &error))
        bench_abandon("%s", error.message);
    double rates[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        double start = clock_seconds();
        for (settings.seed = 0; settings.seed < GAMES; settings.seed++)
            play(&settings);
        rates[round] = GAMES / (clock_seconds() - start);
    }
    return bench_median(rates, ROUNDS);
}

/* In milliseconds of processor time. */
static double slowest_cubic_move(void)
{
    Error error;
    Settings settings;
    if (!pairing_resolve(&(Pairing){.alice = "cubic", .bob = "random"}, &settings, &error))
        bench_abandon("%s", error.message);
    double slowest = 0;
    for (settings.seed = 0; settings.seed < CUBIC_GAMES; settings.seed++) {
        Match *match = match_new(game_new(&settings, &error), NULL, &error);
        while (match && match_can_step(match)) {
            clock_t start = clock();
            if (!match_step(match, &error))
                bench_abandon("%s", error.message);
            slowest = fmax(slowest, 1000.0 * (double)(clock() - start) / CLOCKS_PER_SEC);
        }
        match_free(match);
    }
    return slowest;
}

int main(int argc, char **argv)
{
    if (argc != 2)
        bench_abandon("usage: bench_games PROGRAM");
    bool met = bench_check("hemisphere-plus, d = 512, Bob centered",
                           time_largest_game(argv[1], "centered"), "s", 1);
    met &= bench_check("hemisphere-plus, d = 512, Bob random", time_largest_game(argv[1], "random"),
                       "s", 1);
    met &= bench_check("Slowest move of Alice cubic, Bob random", slowest_cubic_move(), "ms", 16);
    bench_report("Headless planar games, Bob random", planar_games_a_second(), "a second");
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
