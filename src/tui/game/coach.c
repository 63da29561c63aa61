#include "tui/game/coach.h"

#include "base/text.h"
#include "match/match.h"

static const char adviser[] = "sealer";

void coach_init(Coach *coach, App *app)
{
    *coach = (Coach){.worker = worker_new(app)};
}

void coach_free(Coach *coach)
{
    coach_forget(coach);
    worker_free(coach->worker);
}

bool coach_can_hint(const Space *space, Error *error)
{
    return bob_suits(bob_find(adviser), space, error);
}

static bool find_hint(Coach *coach, const Cancel *cancel)
{
    const Position *position = game_position(coach->game);
    Settings settings = *position->settings;
    text_copy(settings.bob, sizeof settings.bob, adviser);
    Match *match =
        match_new(game_branch(&settings, position, NULL), &(BobOptions){.cancel = cancel}, NULL);
    bool found = match && match_step(match, NULL);
    if (found)
        space_copy_point(position->space, match_position(match)->last_ball, coach->hint);
    match_free(match);
    return found;
}

static void advise(void *context, const Cancel *cancel)
{
    Coach *coach = context;
    coach->given = coach->wanted == ADVICE_HINT
                       ? find_hint(coach, cancel)
                       : review_game(game_position(coach->game), &coach->review, cancel, NULL);
}

void coach_ask(Coach *coach, Advice advice, const Position *position)
{
    coach_forget(coach);
    coach->game = game_branch(position->settings, position, NULL);
    if (!coach->game)
        return;
    coach->wanted = advice;
    worker_start(coach->worker, advise, coach);
}

void coach_forget(Coach *coach)
{
    worker_stop(coach->worker);
    game_free(coach->game);
    coach->game = NULL;
    coach->wanted = ADVICE_NONE;
    coach->given = false;
}

Advice coach_working_on(Coach *coach)
{
    worker_collect(coach->worker, 0);
    return worker_is_busy(coach->worker) ? coach->wanted : ADVICE_NONE;
}

Advice coach_ready(Coach *coach)
{
    return coach_working_on(coach) == ADVICE_NONE && coach->given ? coach->wanted : ADVICE_NONE;
}
