#include "app/session/hints.h"

#include "engine/bob/bob.h"

static void advise(void *context, const Cancel *cancel)
{
    Hints *hints = context;
    const Position *position = game_position(hints->game);
    hints->given = hints->wanted == ADVICE_HINT
                       ? bob_for_hints(position->space)->hint(position, hints->hint, cancel, NULL)
                       : review_game(position, &hints->review, cancel, NULL);
}

void hints_ask(Hints *hints, Advice advice, const Position *position)
{
    hints_forget(hints);
    hints->game = game_branch(position->settings, position, NULL);
    if (!hints->game)
        return;
    hints->wanted = advice;
    worker_start(&hints->worker, advise, hints);
}

void hints_forget(Hints *hints)
{
    worker_stop(&hints->worker);
    game_free(hints->game);
    hints->game = NULL;
    hints->wanted = ADVICE_NONE;
    hints->given = false;
}

Advice hints_in_progress(Hints *hints)
{
    if (worker_collect(&hints->worker, 0) && !hints->given)
        hints->wanted = ADVICE_NONE;
    return hints->worker.busy ? hints->wanted : ADVICE_NONE;
}

Advice hints_ready(Hints *hints)
{
    return hints_in_progress(hints) == ADVICE_NONE ? hints->wanted : ADVICE_NONE;
}
