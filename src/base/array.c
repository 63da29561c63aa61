#include "base/array.h"

#include <stdint.h>
#include <stdlib.h>

#include "base/system.h"

enum { CACHE_LINE = 64, HUGE_PAGE = 2 << 20 };

void *array_reserve(void *items, size_t *capacity, size_t needed, size_t size)
{
    if (items && needed <= *capacity)
        return items;
    if (needed > SIZE_MAX / 2 / size)
        return NULL;
    size_t grown = *capacity ? *capacity : 8;
    while (grown < needed)
        grown *= 2;
    void *moved = realloc(items, grown * size);
    if (moved)
        *capacity = grown;
    return moved;
}

void *array_allocate_scattered(size_t bytes)
{
    void *items;
    if (posix_memalign(&items, bytes < HUGE_PAGE ? CACHE_LINE : HUGE_PAGE, bytes) != 0)
        return NULL;
    if (bytes >= HUGE_PAGE)
        system_prefer_huge_pages(items, bytes);
    return items;
}
