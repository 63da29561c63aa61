/* Allocation for the front end, which without memory says so and exits:
 * games are saved move by move. The library reports the failure as an Error instead. */
#pragma once

#include "base/array.h"

void must_have_memory(bool allocated);
void *must_have(void *allocation) __attribute__((returns_nonnull));
/* Zeroed. */
void *must_allocate(size_t count, size_t size) __attribute__((returns_nonnull));
/* Makes room for `needed` items, and may move them. */
#define MUST_RESERVE(items, capacity, needed)                                                      \
    must_have_memory(ARRAY_RESERVE(items, capacity, needed))
