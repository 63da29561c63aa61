#include "tui/game/coach.h"

#include "bob/bob.h"
#include "bob/sealer.h"

void coach_init(Coach *coach, App *app)
{
    *coach = (Coach){.worker = worker_new(app)};
}

void coach_free(Coach *coach)
{
    coach_forget(coach);
    worker_free(coach->worker);
}

bool coach_can_hint(const Space *space)
{
    return bob_suits(bob_find("sealer"), space, NULL);
}

static void advise(void *context, const Cancel *cancel)
{
    Coach *coach = context;
    const Position *position = game_position(coach->game);
    coach->given = coach->wanted == ADVICE_HINT
                       ? sealer_place(position, coach->hint, cancel, NULL)
                       : review_game(position, &coach->review, cancel, NULL);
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
