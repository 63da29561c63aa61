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
} Scorer;

void scorer_init(Scorer *scorer, App *app);
void scorer_free(Scorer *scorer);
/* Call it before the game changes. */
void scorer_forget(Scorer *scorer);
void scorer_start(Scorer *scorer, const Position *position);
/* NULL until it is known. */
const Optimum *scorer_result(Scorer *scorer);
