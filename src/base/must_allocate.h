/* Allocation for the front end, which without memory says so and exits:
 * games are saved move by move. The library reports the failure as an Error instead. */
#pragma once

#include <stddef.h>

void *must_have(void *allocation) __attribute__((returns_nonnull));
/* Zeroed. */
void *must_allocate(size_t count, size_t size) __attribute__((returns_nonnull));
/* Returns `items`, moved if necessary, with room for `needed` of them. */
void *must_reserve(void *items, size_t *capacity, size_t needed, size_t size)
    __attribute__((returns_nonnull));
