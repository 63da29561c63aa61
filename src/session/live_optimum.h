/* OPT of the points shown so far, computed in the background. */
#pragma once

#include "game/position.h"
#include "optimum/optimum.h"
#include "session/worker.h"

typedef struct {
    Worker *worker; /* its owner's */
    Position position;
    Optimum optimum;
    bool solved;
} LiveOptimum;

/* Call it before the game changes. */
void live_optimum_forget(LiveOptimum *live);
void live_optimum_start(LiveOptimum *live, const Position *position);
/* NULL until it is known. */
const Optimum *live_optimum_result(LiveOptimum *live);
