#include "base/array.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "base/system.h"

enum { CACHE_LINE = 64, HUGE_PAGE = 2 << 20 };

bool array_reserve(void *items_address, size_t *capacity, size_t needed, size_t size)
{
    void *items;
    memcpy(&items, items_address, sizeof items);
    if (items && needed <= *capacity)
        return true;
    if (needed > SIZE_MAX / 2 / size)
        return false;
    size_t grown = *capacity ? *capacity : 8;
    while (grown < needed)
        grown *= 2;
    items = realloc(items, grown * size);
    if (!items)
        return false;
    memcpy(items_address, &items, sizeof items);
    *capacity = grown;
    return true;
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
