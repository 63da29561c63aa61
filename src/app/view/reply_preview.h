/* What would Alice answer to this ball? Slow answers are computed in the background. */
#pragma once

#include "app/worker.h"
#include "engine/alice/alice.h"

typedef struct {
    Worker worker;
    const AliceType *alice;
    Position position;
    Coord centre[MAX_DIM];
    Plan plan;
    bool asked, answered;
} ReplyPreview;

/* Call it before the game changes. */
void reply_preview_forget(ReplyPreview *preview);

/* Her answer to a legal centre, or NULL while she is still thinking: ask again later. */
const Plan *reply_preview_ask(ReplyPreview *preview, const AliceType *alice,
                              const Position *position, const Coord *centre);
