#include "tui/game/foresight.h"

/* Up to here a proof's next point takes well under a frame. */
enum { MOST_QUICK_DIM = 32 };

void foresight_init(Foresight *foresight, App *app)
{
    foresight->worker = worker_new(app);
    foresight->asked = false;
}

void foresight_free(Foresight *foresight)
{
    worker_free(foresight->worker);
}

void foresight_forget(Foresight *foresight)
{
    worker_stop(foresight->worker);
    foresight->asked = false;
}

static void think(void *context, const Cancel *cancel)
{
    Foresight *foresight = context;
    Position imagined = position_with_ball(&foresight->position, foresight->centre);
    foresight->answered = alice_move(foresight->alice, &imagined, &foresight->plan, cancel, NULL);
}

const Plan *foresight_ask(Foresight *foresight, const AliceType *alice, const Position *position,
                          const Coord *centre)
{
    /* An outdated question is left to finish: waiting for it to stop would stall the keys. */
    if (worker_is_busy(foresight->worker) && !worker_collect(foresight->worker, 0))
        return NULL;
    if (!foresight->asked || !space_same_point(position->space, centre, foresight->centre)) {
        foresight->asked = true;
        foresight->alice = alice;
        foresight->position = *position;
        space_copy_point(position->space, centre, foresight->centre);
        if (alice->kind == ALICE_SEARCHES || position->space->dim > MOST_QUICK_DIM) {
            worker_start(foresight->worker, think, foresight);
            return NULL;
        }
        think(foresight, NULL);
    }
    return foresight->answered ? &foresight->plan : NULL;
}
