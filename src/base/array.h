/* Arrays, fixed and growing. */
#pragma once

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Returns `items`, moved if necessary, with room for `needed` of them. Without memory it returns
 * NULL and leaves `items` as it was. */
void *array_reserve(void *items, size_t *capacity, size_t needed, size_t size);

/* For an array that is read in no order: aligned to cache lines and, if it is large, on huge
 * pages, since finding a small page costs as much as the read. Not zeroed; NULL without memory; for
 * free(). */
void *array_allocate_scattered(size_t bytes);
