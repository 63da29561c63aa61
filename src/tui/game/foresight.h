/* What would Alice answer to this ball? Slow answers are worked out in the background. */
#pragma once

#include "alice/alice.h"
#include "tui/worker.h"

typedef struct {
    Worker *worker;
    const AliceType *alice;
    Position position;
    Coord centre[MAX_DIM];
    Plan plan;
    bool asked, answered;
} Foresight;

void foresight_init(Foresight *foresight, App *app);
void foresight_free(Foresight *foresight);
/* Call it before the game changes. */
void foresight_forget(Foresight *foresight);

/* Her answer to a legal centre, or NULL while she is still thinking: ask again later. */
const Plan *foresight_ask(Foresight *foresight, const AliceType *alice, const Position *position,
                          const Coord *centre);
