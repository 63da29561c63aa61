/* Slow work that the host does in the background, so that the person need not wait. One job at a
 * time. */
#pragma once

#include "app/host.h"
#include "base/cancel.h"

/* Whatever a job reads must stay as it is, and whatever it writes unread, until it is collected or
 * stopped. */
typedef void Job(void *context, const Cancel *cancel);

/* Starts as all zero, but for its host. It must stay in its place until worker_free(). */
struct Worker {
    const Host *host;
    bool busy; /* a job was started, and is not yet collected or stopped */
    Job *job;  /* NULL if it was done at once */
    void *context;
    Cancel cancel;
    void *runner; /* the host's own */
};

void worker_free(Worker *worker);
/* Stops the job before, if there is one. */
void worker_start(Worker *worker, Job *job, void *context);
/* True, once, when the job has ended. Waits up to `patience` seconds for that. A host with no
 * threads does the whole job instead, so have no patience with one that is known to be slow. */
bool worker_collect(Worker *worker, double patience);
/* Cancels the job and waits for it to end. */
void worker_stop(Worker *worker);
