#include "app/session/worker.h"

#include <pthread.h>
#include <stdlib.h>
#include <time.h>

#include "base/must_allocate.h"
#include "base/thread.h"

/* The thread outlives its jobs, because a bot may be tied to the thread that started it. */
struct Worker {
    const SessionContext *shared;
    Thread thread;
    bool has_thread, busy;
    Cancel cancel;

    pthread_mutex_t lock; /* guards the rest */
    pthread_cond_t changed;
    Job *job; /* until it has ended */
    void *context;
    bool retiring;
};

Worker *worker_new(const SessionContext *shared)
{
    Worker *worker = must_allocate(1, sizeof *worker);
    worker->shared = shared;
    pthread_cond_init(&worker->changed, NULL);
    pthread_mutex_init(&worker->lock, NULL);
    return worker;
}

static void serve(void *argument)
{
    Worker *worker = argument;
    pthread_mutex_lock(&worker->lock);
    while (!worker->retiring) {
        if (!worker->job) {
            pthread_cond_wait(&worker->changed, &worker->lock);
            continue;
        }
        pthread_mutex_unlock(&worker->lock);
        worker->job(worker->context, &worker->cancel);
        pthread_mutex_lock(&worker->lock);
        worker->job = NULL;
        pthread_cond_broadcast(&worker->changed);
        worker->shared->wake(worker->shared->listener);
    }
    pthread_mutex_unlock(&worker->lock);
}

void worker_free(Worker *worker)
{
    worker_stop(worker);
    if (worker->has_thread) {
        pthread_mutex_lock(&worker->lock);
        worker->retiring = true;
        pthread_cond_broadcast(&worker->changed);
        pthread_mutex_unlock(&worker->lock);
        thread_join(&worker->thread);
    }
    pthread_cond_destroy(&worker->changed);
    pthread_mutex_destroy(&worker->lock);
    free(worker);
}

const Cancel *worker_cancel(const Worker *worker)
{
    return &worker->cancel;
}

void worker_start(Worker *worker, Job *job, void *context)
{
    worker_stop(worker);
    worker->busy = true;
    if (worker->shared->wake && !worker->has_thread)
        worker->has_thread = thread_start(&worker->thread, serve, worker);
    if (!worker->shared->wake || !worker->has_thread) {
        job(context, &worker->cancel);
        if (worker->shared->wake)
            worker->shared->wake(worker->shared->listener);
        return;
    }
    pthread_mutex_lock(&worker->lock);
    worker->job = job;
    worker->context = context;
    pthread_cond_broadcast(&worker->changed);
    pthread_mutex_unlock(&worker->lock);
}

bool worker_is_busy(const Worker *worker)
{
    return worker->busy;
}

bool worker_collect(Worker *worker, double patience)
{
    if (!worker->busy)
        return false;
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now); /* on macOS a condition has no other clock */
    double end = (double)now.tv_sec + (double)now.tv_nsec * 1e-9 + patience;
    struct timespec deadline = {(time_t)end, (long)((end - (double)(time_t)end) * 1e9)};
    pthread_mutex_lock(&worker->lock);
    for (bool waiting = patience > 0; waiting && worker->job;)
        waiting = pthread_cond_timedwait(&worker->changed, &worker->lock, &deadline) == 0;
    worker->busy = worker->job != NULL;
    pthread_mutex_unlock(&worker->lock);
    return !worker->busy;
}

void worker_stop(Worker *worker)
{
    if (!worker->busy)
        return;
    cancel_set(&worker->cancel, true);
    while (!worker_collect(worker, 1))
        continue;
    cancel_set(&worker->cancel, false);
}
