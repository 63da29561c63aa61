/* Arrays, fixed and growing. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Makes room for `needed` items, and may move them. Without memory it returns false and changes
 * nothing. */
#define ARRAY_RESERVE(items, capacity, needed)                                                     \
    array_reserve((void *)&(items), &(capacity), needed, sizeof *(items))
/* The same for items of any size. `items_address` is the address of the pointer to them. */
bool array_reserve(void *items_address, size_t *capacity, size_t needed, size_t size);

/* For an array that is read in no order: aligned to cache lines and, if it is large, on huge
 * pages, since finding a small page costs as much as the read. Not zeroed; NULL without memory; for
 * free(). */
void *array_allocate_scattered(size_t bytes);
