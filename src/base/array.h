/* Arrays, fixed and growing. */
#pragma once

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Returns `items`, moved if need be, with room for `needed` of them. Without memory it returns
 * NULL and leaves `items` as it was. */
void *array_reserve(void *items, size_t *capacity, size_t needed, size_t size);
