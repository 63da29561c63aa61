/* A budget for long work, counted in steps so that results never depend on the machine's speed.
 * A step is about one simple operation on memory. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "base/cancel.h"

#define EFFORT_UNLIMITED (INT64_MAX / 2)

typedef struct {
    int64_t steps;
    const Cancel *cancel;
} Effort;

static inline bool effort_left(const Effort *effort)
{
    return effort->steps > 0 && !cancel_requested(effort->cancel);
}

static inline void effort_spend(Effort *effort, size_t steps)
{
    effort->steps -= (int64_t)steps;
}

/* Sets aside up to `steps` for one part of the work. */
static inline Effort effort_lend(Effort *effort, int64_t steps)
{
    Effort part = {steps < effort->steps ? steps : effort->steps, effort->cancel};
    effort->steps -= part.steps;
    return part;
}

/* Takes back what the part did not use. */
static inline void effort_reclaim(Effort *effort, Effort part)
{
    effort->steps += part.steps;
}
