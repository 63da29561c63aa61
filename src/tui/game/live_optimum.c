#include "tui/game/live_optimum.h"

#include "match/match.h"

/* Long enough for a game of a few points, whose score then never blinks. */
#define PATIENCE 0.004
/* With more, that wait would only be lost. */
enum { MOST_QUICK_COORDS = 1000 };

void live_optimum_init(LiveOptimum *live_optimum, App *app)
{
    *live_optimum = (LiveOptimum){.worker = worker_new(app)};
}

void live_optimum_free(LiveOptimum *live_optimum)
{
    live_optimum_forget(live_optimum);
    worker_free(live_optimum->worker);
}

void live_optimum_forget(LiveOptimum *live_optimum)
{
    worker_stop(live_optimum->worker);
    optimum_clear(&live_optimum->optimum);
    live_optimum->solved = false;
}

static void solve(void *context, const Cancel *cancel)
{
    LiveOptimum *live_optimum = context;
    live_optimum->solved =
        match_optimum(&live_optimum->position, cancel, &live_optimum->optimum, NULL);
}

void live_optimum_start(LiveOptimum *live_optimum, const Position *position)
{
    live_optimum_forget(live_optimum);
    live_optimum->position = *position;
    worker_start(live_optimum->worker, solve, live_optimum);
    if (position->point_count * position->space->dim <= MOST_QUICK_COORDS)
        worker_collect(live_optimum->worker, PATIENCE);
}

const Optimum *live_optimum_result(LiveOptimum *live_optimum)
{
    worker_collect(live_optimum->worker, 0);
    return !worker_is_busy(live_optimum->worker) && live_optimum->solved ? &live_optimum->optimum
                                                                         : NULL;
}
