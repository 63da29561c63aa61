#include "tui/game/scorer.h"

#include "match/match.h"

/* Long enough for a game of a few points, whose score then never blinks. */
#define PATIENCE 0.004
/* With more, that wait would only be lost. */
enum { MOST_QUICK_COORDS = 1000 };

void scorer_init(Scorer *scorer, App *app)
{
    *scorer = (Scorer){.worker = worker_new(app)};
}

void scorer_free(Scorer *scorer)
{
    scorer_forget(scorer);
    worker_free(scorer->worker);
}

void scorer_forget(Scorer *scorer)
{
    worker_stop(scorer->worker);
    optimum_clear(&scorer->optimum);
    scorer->solved = false;
}

static void solve(void *context, const Cancel *cancel)
{
    Scorer *scorer = context;
    scorer->solved = match_optimum(&scorer->position, cancel, &scorer->optimum, NULL);
}

void scorer_start(Scorer *scorer, const Position *position)
{
    scorer_forget(scorer);
    scorer->position = *position;
    worker_start(scorer->worker, solve, scorer);
    if (position->point_count * position->space->dim <= MOST_QUICK_COORDS)
        worker_collect(scorer->worker, PATIENCE);
}

const Optimum *scorer_result(Scorer *scorer)
{
    worker_collect(scorer->worker, 0);
    return !worker_is_busy(scorer->worker) && scorer->solved ? &scorer->optimum : NULL;
}
