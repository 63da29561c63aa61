/* Starts the program's other threads, alone or one for each spare processor. */
#pragma once

#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>

typedef void ThreadJob(void *context);

/* It must stay in its place until it is joined. */
typedef struct {
    pthread_t handle;
    ThreadJob *job;
    void *context;
} Thread;

bool thread_start(Thread *thread, ThreadJob *job, void *context);
void thread_join(const Thread *thread);
/* Gives the calling thread a second stack, unless it has one, as under a sanitizer. Without it no
 * signal handler can run after a stack overflow. */
void thread_install_signal_stack(void);

enum { THREAD_GROUP_LIMIT = 16 };

typedef struct {
    Thread threads[THREAD_GROUP_LIMIT];
    size_t count;
} ThreadGroup;

/* How many threads can run at once, from 1 to `most`. */
size_t thread_capacity(size_t most);

/* Runs the job on other threads, so that with the caller's they are at most `most`. Perhaps none
 * starts: so the job takes tasks until none is left, and the caller does the same. */
void thread_group_start(ThreadGroup *group, size_t most, ThreadJob *job, void *context);
void thread_group_join(ThreadGroup *group);
