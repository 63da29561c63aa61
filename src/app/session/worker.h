/* Slow work on a thread of its own, so that the person need not wait. One job at a time. */
#pragma once

#include "app/session/context.h"
#include "base/cancel.h"

typedef struct Worker Worker;

/* Whatever a job reads must stay as it is, and whatever it writes unread, until it is collected or
 * stopped. */
typedef void Job(void *context, const Cancel *cancel);

Worker *worker_new(const SessionContext *shared);
void worker_free(Worker *worker);

/* The one that its jobs are handed. */
const Cancel *worker_cancel(const Worker *worker);

/* Stops the job before, if there is one. */
void worker_start(Worker *worker, Job *job, void *context);
/* Whether a job was started and is not yet collected or stopped. */
bool worker_is_busy(const Worker *worker);
/* True, once, when the job has ended. Waits up to `patience` seconds for that. */
bool worker_collect(Worker *worker, double patience);
/* Cancels the job and waits for it to end. */
void worker_stop(Worker *worker);
