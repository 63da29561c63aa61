/* Every suitable Alice against every chosen Bob, over a range of seeds. */
#pragma once

#include "engine/match/match.h"
#include "engine/match/pairing.h"

typedef struct {
    const char *const *names;
    size_t count; /* 0 stands for every built-in player */
} PlayerNames;

typedef struct {
    PlayerNames alices, bobs;
    Pairing terms; /* the space, dimension, epsilon and first seed; its players are ignored */
    size_t games;  /* of each pairing with a player who uses the seed; at least 1 */
} TournamentRequest;

/* One Alice against one Bob. */
typedef struct {
    Settings settings;               /* of the first game */
    size_t games;                    /* 1 if every seed would give the same game */
    size_t alice_number, bob_number; /* their places among the Alices and the Bobs, from 1 */
    /* What is proved of the ratio, or 0: she forces the one, and he never exceeds the other. */
    size_t lower_bound, upper_bound;
    double mean_bound; /* on his mean over all seeds, not on any one game; 0 if none applies */
} Series;

typedef struct {
    Series *series; /* Bob by Bob */
    size_t count, capacity;
} Tournament;

/* Pairings that cannot work are left out, but a player who was named must get a game. Whether or
 * not it succeeds, `tournament` needs tournament_clear(). */
bool tournament_plan(const TournamentRequest *request, Tournament *tournament, Error *error);
void tournament_clear(Tournament *tournament);

/* How a series has gone so far. It starts as zero. */
typedef struct {
    size_t games; /* that were finished */
    double worst_ratio, total_ratio;
    bool is_estimate; /* OPT was not always exact, so the true ratios may be higher */
    uint64_t worst_seed;
    Match *worst; /* the first game with the worst ratio; after a failure, the game that failed */
} SeriesScore;

/* Plays the next game of the series. A failure names the seed, and leaves the figures as they were.
 */
bool series_play_next(SeriesScore *score, const Series *series, const BobOptions *options,
                      Error *error);
void series_score_clear(SeriesScore *score);
