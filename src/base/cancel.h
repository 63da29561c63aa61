/* A request to stop long work, safe to make from another thread or a signal handler. */
#pragma once

#include <stdatomic.h>
#include <stdbool.h>

typedef struct {
    atomic_bool requested;
} Cancel;

static inline void cancel_set(Cancel *cancel, bool requested)
{
    atomic_store(&cancel->requested, requested);
}

/* NULL stands for work that nobody will cancel. */
static inline bool cancel_requested(const Cancel *cancel)
{
    return cancel && atomic_load(&cancel->requested);
}
