#include "engine/match/match.h"

#include <stdlib.h>

#include "engine/match/alice_bot.h"

struct Match {
    Game *game;
    const Position *position;
    const AliceType *alice;
    const BobType *bob;
    BobOptions options;
    void *bob_state;     /* NULL until he is needed, and for a Bob who has none */
    AliceBot *alice_bot; /* the same for her, if she is a program */
    bool over;
    Optimum result;
};

static bool find_players(Match *match, Error *error)
{
    const Settings *settings = match->position->settings;
    match->alice = alice_find(settings->alice);
    match->bob = bob_find(settings->bob);
    if (!match->bob)
        return FAIL(error, "there is no Bob '%.60s'", settings->bob);
    return (!match->alice || alice_suits(match->alice, settings, error)) &&
           bob_suits(match->bob, &settings->space, error);
}

Match *match_new(Game *game, const BobOptions *options, Error *error)
{
    if (!game)
        return NULL;
    Match *match = calloc(1, sizeof *match);
    if (!match) {
        game_free(game);
        error_no_memory(error);
        return NULL;
    }
    match->game = game;
    match->position = game_position(game);
    if (options)
        match->options = *options;
    if (find_players(match, error))
        return match;
    match_free(match);
    return NULL;
}

static bool open_bob(Match *match, Error *error)
{
    if (match->bob_state || !match->bob->open)
        return true;
    match->bob_state = match->bob->open(match->position->settings, &match->options, error);
    return match->bob_state != NULL;
}

static void close_bob(Match *match)
{
    if (match->bob_state)
        match->bob->close(match->bob_state);
    match->bob_state = NULL;
}

static void close_alice(Match *match)
{
    alice_bot_close(match->alice_bot);
    match->alice_bot = NULL;
}

void match_free(Match *match)
{
    if (!match)
        return;
    close_alice(match);
    close_bob(match);
    optimum_clear(&match->result);
    game_free(match->game);
    free(match);
}

const Position *match_position(const Match *match)
{
    return match->position;
}

const AliceType *match_alice(const Match *match)
{
    return match->alice;
}

const BobType *match_bob(const Match *match)
{
    return match->bob;
}

const Optimum *match_result(const Match *match)
{
    return match->over ? &match->result : NULL;
}

bool match_can_step(const Match *match)
{
    if (match->over)
        return false;
    if (match->position->pending)
        return match->bob->place != NULL;
    return match->position->settings->alice_is_bot || (match->alice && match->alice->move);
}

/* She shows no cover, so OPT is found here, where the work may be slow. */
static bool ask_alice_bot(Match *match, Plan *plan, Error *error)
{
    const Position *position = match->position;
    if (!match->alice_bot)
        match->alice_bot = alice_bot_open(position->settings, &match->options, error);
    bool moved = match->alice_bot && alice_bot_move(match->alice_bot, position, plan, error);
    if (moved && !plan->done)
        return true;
    close_alice(match);
    optimum_clear(&match->result);
    return moved && game_optimum(position, match->options.cancel, &match->result, error);
}

bool match_think(Match *match, Plan *plan, Error *error)
{
    if (!match->position->pending && match->position->settings->alice_is_bot)
        return ask_alice_bot(match, plan, error);
    if (!match->position->pending)
        return alice_move(match->alice, match->position, plan, match->options.cancel, error);
    plan->done = false;
    plan->proof_case = NO_CASE;
    if (open_bob(match, error) &&
        match->bob->place(match->bob_state, match->position, plan->point, error))
        return true;
    close_bob(match); /* so that another try starts him again */
    return false;
}

static bool close_match(Match *match, Error *error)
{
    match->over = true;
    bool told = !match->bob_state || !match->bob->see_end ||
                match->bob->see_end(match->bob_state, match->position, error);
    close_bob(match);
    return told;
}

/* Alice's claim that one ball is enough is checked like any other. */
static bool check_her_ball(Match *match, const Coord *centre, Error *error)
{
    const Position *position = match->position;
    Witness *cover = witness_new(position->space);
    if (!cover)
        return FAIL_NO_MEMORY(error);
    if (!witness_add(cover, centre, error) ||
        !witness_covers(cover, position->points, position->point_count, error)) {
        witness_free(cover);
        error_prefix(error, "Alice's covering ball is refused");
        return false;
    }
    match->result = (Optimum){.lower = 1, .upper = 1, .cover = cover};
    return close_match(match, error);
}

bool match_apply(Match *match, const Plan *plan, Error *error)
{
    if (match->position->pending)
        return match_place(match, plan->point, error);
    if (!plan->done)
        return match_show(match, plan->point, error);
    return match->alice ? check_her_ball(match, plan->point, error) : close_match(match, error);
}

bool match_step(Match *match, Error *error)
{
    Plan plan;
    return match_think(match, &plan, error) && match_apply(match, &plan, error);
}

bool match_play_out(Match *match, Error *error)
{
    while (match_can_step(match)) {
        if (cancel_requested(match->options.cancel))
            return FAIL(error, "interrupted");
        if (!match_step(match, error))
            return false;
    }
    return true;
}

bool match_show(Match *match, const Coord *point, Error *error)
{
    if (match->over)
        return FAIL(error, "the game is over");
    if (!game_show(match->game, point, error))
        return false;
    if (match->position->pending || !match->bob_state || !match->bob->see_covered ||
        match->bob->see_covered(match->bob_state, match->position, error))
        return true;
    close_bob(match);
    return false;
}

void match_expect(Match *match, const Coord *points, size_t count)
{
    game_expect(match->game, points, count);
}

bool match_place(Match *match, const Coord *centre, Error *error)
{
    return game_place(match->game, centre, error);
}

bool match_finish(Match *match, Error *error)
{
    const Position *position = match->position;
    if (position->pending)
        return FAIL(error, "p%zu is still uncovered", position->point_count);
    if (match->over)
        return true;
    bool streaming = position->point_count > 0 && !position->points;
    return (streaming || game_optimum(position, match->options.cancel, &match->result, error)) &&
           close_match(match, error);
}

void match_rewind(Match *match, size_t moves)
{
    close_alice(match);
    close_bob(match);
    optimum_clear(&match->result);
    match->over = false;
    game_rewind(match->game, moves);
}
