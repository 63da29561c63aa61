#include "tui/game/reply_preview.h"

/* Up to here a proof's next point takes well under a frame. */
enum { MOST_QUICK_DIM = 32 };

void reply_preview_init(ReplyPreview *reply_preview, App *app)
{
    reply_preview->worker = worker_new(app);
    reply_preview->asked = false;
}

void reply_preview_free(ReplyPreview *reply_preview)
{
    worker_free(reply_preview->worker);
}

void reply_preview_forget(ReplyPreview *reply_preview)
{
    worker_stop(reply_preview->worker);
    reply_preview->asked = false;
}

static void think(void *context, const Cancel *cancel)
{
    ReplyPreview *reply_preview = context;
    Position imagined = position_with_ball(&reply_preview->position, reply_preview->centre);
    reply_preview->answered =
        alice_move(reply_preview->alice, &imagined, &reply_preview->plan, cancel, NULL);
}

const Plan *reply_preview_ask(ReplyPreview *reply_preview, const AliceType *alice,
                              const Position *position, const Coord *centre)
{
    /* An outdated question is left to finish: waiting for it to stop would stall the keys. */
    if (worker_is_busy(reply_preview->worker) && !worker_collect(reply_preview->worker, 0))
        return NULL;
    if (!reply_preview->asked ||
        !space_same_point(position->space, centre, reply_preview->centre)) {
        reply_preview->asked = true;
        reply_preview->alice = alice;
        reply_preview->position = *position;
        space_copy_point(position->space, centre, reply_preview->centre);
        if (alice->slow || position->space->dim > MOST_QUICK_DIM) {
            worker_start(reply_preview->worker, think, reply_preview);
            return NULL;
        }
        think(reply_preview, NULL);
    }
    return reply_preview->answered ? &reply_preview->plan : NULL;
}
