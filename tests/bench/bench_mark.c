/* The time of mark on a class's games, against that of verify on the same: bench_mark PROGRAM */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "bench.h"

enum { GAMES = 500, MOST_ROUNDS = 21 };

static char folder[] = "bench-XXXXXX", paths[GAMES][32];

static void record_games(const char *program, const char *alice)
{
    for (int i = 0; i < GAMES; i++) {
        char seed[16];
        snprintf(seed, sizeof seed, "%d", i);
        snprintf(paths[i], sizeof paths[i], "%s/%d.jsonl", folder, i);
        bench_run((const char *[]){program, "run", "--alice", alice, "--bob", "random", "--seed",
                                   seed, "--record", paths[i], "--force", NULL});
    }
}

/* The two commands take turns. */
static bool compare(const char *program, const char *alice, int rounds)
{
    const char *verify[GAMES + 3] = {program, "verify"};
    double ratios[MOST_ROUNDS], seconds[MOST_ROUNDS];
    record_games(program, alice);
    for (int i = 0; i < GAMES; i++)
        verify[2 + i] = paths[i];
    for (int round = 0; round < rounds; round++) {
        seconds[round] = bench_run((const char *[]){program, "mark", folder, NULL}).seconds;
        ratios[round] = seconds[round] / bench_run(verify).seconds;
    }
    char what[64];
    snprintf(what, sizeof what, "mark, %d games of Alice %s", GAMES, alice);
    bench_report(what, bench_median(seconds, rounds), "s");
    return bench_check(what, bench_median(ratios, rounds), "x verify", 1);
}

static void remove_games(void)
{
    for (int i = 0; i < GAMES; i++)
        unlink(paths[i]);
    rmdir(folder);
}

int main(int argc, char **argv)
{
    if (argc != 2)
        bench_abandon("usage: bench_mark PROGRAM");
    if (!mkdtemp(folder) || atexit(remove_games) != 0)
        bench_abandon("cannot make a folder for the games");
    bool met = compare(argv[1], "planar", MOST_ROUNDS);
    fflush(stdout);
    met &= compare(argv[1], "hunter", 1);
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
