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
} ReplyPreview;

void reply_preview_init(ReplyPreview *reply_preview, App *app);
void reply_preview_free(ReplyPreview *reply_preview);
/* Call it before the game changes. */
void reply_preview_forget(ReplyPreview *reply_preview);

/* Her answer to a legal centre, or NULL while she is still thinking: ask again later. */
const Plan *reply_preview_ask(ReplyPreview *reply_preview, const AliceType *alice,
                              const Position *position, const Coord *centre);
