/* OPT of the points shown so far, worked out in the background. */
#pragma once

#include "game/position.h"
#include "optimum/optimum.h"
#include "tui/worker.h"

typedef struct {
    Worker *worker;
    Position position;
    Optimum optimum;
    bool solved;
} LiveOptimum;

void live_optimum_init(LiveOptimum *live_optimum, App *app);
void live_optimum_free(LiveOptimum *live_optimum);
/* Call it before the game changes. */
void live_optimum_forget(LiveOptimum *live_optimum);
void live_optimum_start(LiveOptimum *live_optimum, const Position *position);
/* NULL until it is known. */
const Optimum *live_optimum_result(LiveOptimum *live_optimum);
