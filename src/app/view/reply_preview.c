#include "app/view/reply_preview.h"

/* Up to here a proof's next point takes well under a frame. */
enum { MOST_QUICK_DIM = 32 };

void reply_preview_forget(ReplyPreview *preview)
{
    worker_stop(&preview->worker);
    preview->asked = false;
}

static void think(void *context, const Cancel *cancel)
{
    ReplyPreview *preview = context;
    Position imagined = position_with_ball(&preview->position, preview->centre);
    preview->answered = alice_move(preview->alice, &imagined, &preview->plan, cancel, NULL);
}

const Plan *reply_preview_ask(ReplyPreview *preview, const AliceType *alice,
                              const Position *position, const Coord *centre)
{
    /* An outdated question is left to finish: waiting for it to stop would stall the keys. */
    if (preview->worker.busy && !worker_collect(&preview->worker, 0))
        return NULL;
    if (!preview->asked || !space_same_point(position->space, centre, preview->centre)) {
        preview->asked = true;
        preview->alice = alice;
        preview->position = *position;
        space_copy_point(position->space, centre, preview->centre);
        if (alice->slow || position->space->dim > MOST_QUICK_DIM)
            worker_start(&preview->worker, think, preview);
        else
            think(preview, NULL);
    }
    worker_collect(&preview->worker, 0);
    return !preview->worker.busy && preview->answered ? &preview->plan : NULL;
}
