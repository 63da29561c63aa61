#include "session/live_optimum.h"

#include "match/match.h"

/* Long enough for a game of a few points, whose score then never blinks. */
#define PATIENCE 0.004
/* With more, that wait would only be lost. */
enum { MOST_QUICK_COORDS = 1000 };

void live_optimum_forget(LiveOptimum *live)
{
    worker_stop(live->worker);
    optimum_clear(&live->optimum);
    live->solved = false;
}

static void solve(void *context, const Cancel *cancel)
{
    LiveOptimum *live = context;
    live->solved = match_optimum(&live->position, cancel, &live->optimum, NULL);
}

void live_optimum_start(LiveOptimum *live, const Position *position)
{
    live_optimum_forget(live);
    live->position = *position;
    worker_start(live->worker, solve, live);
    if (position->point_count * position->space->dim <= MOST_QUICK_COORDS)
        worker_collect(live->worker, PATIENCE);
}

const Optimum *live_optimum_result(LiveOptimum *live)
{
    worker_collect(live->worker, 0);
    return !worker_is_busy(live->worker) && live->solved ? &live->optimum : NULL;
}
