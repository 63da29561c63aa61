#include "app/worker.h"

void worker_free(Worker *worker)
{
    worker_stop(worker);
    if (worker->runner)
        worker->host->retire(worker);
}

void worker_start(Worker *worker, Job *job, void *context)
{
    worker_stop(worker);
    worker->busy = true;
    worker->job = job;
    worker->context = context;
    if (worker->host->start_job && worker->host->start_job(worker))
        return;
    job(context, &worker->cancel);
    worker->job = NULL;
}

bool worker_collect(Worker *worker, double patience)
{
    if (!worker->busy)
        return false;
    worker->busy = worker->job && !worker->host->await_job(worker, patience);
    return !worker->busy;
}

void worker_stop(Worker *worker)
{
    cancel_set(&worker->cancel, true);
    while (worker->busy)
        worker_collect(worker, 1);
    cancel_set(&worker->cancel, false);
}
