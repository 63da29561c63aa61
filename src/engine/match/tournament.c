#include "engine/match/tournament.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"

/* Player `i` of those named, or else of the table; NULL past the last. */
static const char *alice_name(const PlayerNames *alices, size_t i)
{
    if (alices->count)
        return i < alices->count ? alices->names[i] : NULL;
    return alice_types[i] ? alice_types[i]->name : NULL;
}

static const char *bob_name(const PlayerNames *bobs, size_t i)
{
    if (bobs->count)
        return i < bobs->count ? bobs->names[i] : NULL;
    return bob_types[i] ? bob_types[i]->name : NULL;
}

static bool is_repeat(const PlayerNames *players, size_t i)
{
    for (size_t earlier = 0; players->count && earlier < i; earlier++)
        if (strcmp(players->names[earlier], players->names[i]) == 0)
            return true;
    return false;
}

static bool resolve(const TournamentRequest *request, size_t alice, size_t bob, Settings *settings,
                    Error *error)
{
    Pairing pairing = request->terms;
    pairing.alice = alice_name(&request->alices, alice);
    pairing.bob = bob_name(&request->bobs, bob);
    return pairing_refuse_people(&pairing, error) &&
           pairing_resolve_command_line(&pairing, settings, error);
}

/* Each of these gives the refusal of the first opponent, who is the most ordinary one. */
static bool alice_gets_a_game(const TournamentRequest *request, size_t alice, Error *error)
{
    Settings settings;
    for (size_t bob = 0; bob_name(&request->bobs, bob); bob++)
        if (resolve(request, alice, bob, &settings, bob == 0 ? error : NULL))
            return true;
    return false;
}

/* An Alice who cannot play on these terms at all is no reason to give for refusing Bob. */
static bool bob_gets_a_game(const TournamentRequest *request, size_t bob, Error *error)
{
    TournamentRequest open_to_all = *request;
    open_to_all.bobs.count = 0;
    Settings settings;
    bool explained = false;
    for (size_t alice = 0; alice_name(&request->alices, alice); alice++) {
        bool able = alice_gets_a_game(&open_to_all, alice, NULL);
        bool explains = alice == 0 || (able && !explained);
        if (resolve(request, alice, bob, &settings, explains ? error : NULL))
            return true;
        explained |= able;
    }
    return false;
}

static bool check_request(const TournamentRequest *request, Error *error)
{
    if (request->games - 1 > MAX_SEED - request->terms.seed)
        return FAIL(error, "%zu games from seed %" PRIu64 " would pass the last seed, %" PRIu64,
                    request->games, request->terms.seed, MAX_SEED);
    for (size_t bob = 0; bob < request->bobs.count; bob++)
        if (!bob_gets_a_game(request, bob, error))
            return false;
    for (size_t alice = 0; alice < request->alices.count; alice++)
        if (!alice_gets_a_game(request, alice, error))
            return false;
    return true;
}

static void describe(Series *series, size_t games)
{
    const Space *space = &series->settings.space;
    const AliceType *alice = alice_find(series->settings.alice);
    const BobType *bob = bob_find(series->settings.bob);
    series->games = bob->uses_seed || series->settings.alice_is_bot ? games : 1;
    series->lower_bound = alice && alice->forces_target ? alice_target(alice, space->dim) : 0;
    series->upper_bound = bob->proved_ratio ? bob->proved_ratio(space) : 0;
    series->mean_bound = alice && alice->fixed_against ? bob->mean_ratio : 0;
}

static bool add_series_of_bob(const TournamentRequest *request, size_t bob, Tournament *tournament,
                              Error *error)
{
    for (size_t alice = 0; alice_name(&request->alices, alice); alice++) {
        Series series = {.alice_number = alice + 1, .bob_number = bob + 1};
        if (is_repeat(&request->alices, alice) ||
            !resolve(request, alice, bob, &series.settings, NULL))
            continue;
        describe(&series, request->games);
        if (!ARRAY_RESERVE(tournament->series, tournament->capacity, tournament->count + 1))
            return FAIL_NO_MEMORY(error);
        tournament->series[tournament->count++] = series;
    }
    return true;
}

bool tournament_plan(const TournamentRequest *request, Tournament *tournament, Error *error)
{
    *tournament = (Tournament){0};
    if (!check_request(request, error))
        return false;
    for (size_t bob = 0; bob_name(&request->bobs, bob); bob++)
        if (!is_repeat(&request->bobs, bob) && !add_series_of_bob(request, bob, tournament, error))
            return false;
    if (tournament->count)
        return true;
    /* Nobody was named, so it is the terms that are at fault. */
    Pairing terms = request->terms;
    terms.alice = terms.bob = NULL;
    error_set(error, "no Alice can play on these terms");
    pairing_resolve(&terms, &(Settings){0}, error);
    return false;
}

void tournament_clear(Tournament *tournament)
{
    free(tournament->series);
    *tournament = (Tournament){0};
}

static void keep_as_worst(SeriesScore *score, Match *match)
{
    match_free(score->worst);
    score->worst = match;
}

bool series_play_next(SeriesScore *score, const Series *series, const BobOptions *options,
                      Error *error)
{
    Settings settings = series->settings;
    settings.seed += score->games;
    Match *match = match_new(game_new(&settings, error), options, error);
    if (!match || !match_play_out(match, error)) {
        keep_as_worst(score, match);
        error_prefix(error, "seed %" PRIu64, settings.seed);
        return false;
    }
    const Optimum *optimum = match_result(match);
    double ratio = (double)match_position(match)->ball_count / (double)optimum->upper;
    score->is_estimate |= optimum->lower < optimum->upper;
    score->games++;
    score->total_ratio += ratio;
    if (ratio > score->worst_ratio) {
        score->worst_ratio = ratio;
        score->worst_seed = settings.seed;
        keep_as_worst(score, match);
    } else {
        match_free(match);
    }
    return true;
}

void series_score_clear(SeriesScore *score)
{
    match_free(score->worst);
    *score = (SeriesScore){0};
}
