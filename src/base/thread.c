#include "base/thread.h"

#include <signal.h>
#include <unistd.h>

#include "base/array.h"

/* The usual stack of a thread on macOS and musl is too small for Alice in dimension 512. */
#define STACK_BYTES (8 << 20)

void thread_install_signal_stack(void)
{
    static _Thread_local char stack[64 * 1024];
    stack_t present;
    if (sigaltstack(NULL, &present) == 0 && present.ss_flags & SS_DISABLE)
        sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
}

static void *run(void *argument)
{
    const Thread *thread = argument;
    thread_install_signal_stack();
    thread->job(thread->context);
    return NULL;
}

/* Signals are for the thread that has the terminal. But a fault of its own, if blocked, would end
 * the program with no chance to give the terminal back. */
static sigset_t signals_to_block(void)
{
    static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
    sigset_t blocked;
    sigfillset(&blocked);
    for (size_t i = 0; i < COUNT_OF(faults); i++)
        sigdelset(&blocked, faults[i]);
    return blocked;
}

bool thread_start(Thread *thread, ThreadJob *job, void *context)
{
    *thread = (Thread){.job = job, .context = context};
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    sigset_t blocked = signals_to_block(), before;
    pthread_sigmask(SIG_BLOCK, &blocked, &before);
    bool started = pthread_create(&thread->handle, &attributes, run, thread) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    pthread_attr_destroy(&attributes);
    return started;
}

void thread_join(const Thread *thread)
{
    pthread_join(thread->handle, NULL);
}

size_t thread_capacity(size_t most)
{
    long processors = sysconf(_SC_NPROCESSORS_ONLN);
    if (processors < 1 || most < 1)
        return 1;
    return (size_t)processors < most ? (size_t)processors : most;
}

void thread_group_start(ThreadGroup *group, size_t most, ThreadJob *job, void *context)
{
    size_t wanted = thread_capacity(most < THREAD_GROUP_LIMIT ? most : THREAD_GROUP_LIMIT) - 1;
    group->count = 0;
    while (group->count < wanted && thread_start(&group->threads[group->count], job, context))
        group->count++;
}

void thread_group_join(ThreadGroup *group)
{
    while (group->count > 0)
        thread_join(&group->threads[--group->count]);
}
