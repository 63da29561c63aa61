/* Growing lists of small numbers, and lists of such lists. Both start out zeroed. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define NO_ID UINT32_MAX

typedef struct {
    uint32_t *items;
    size_t count, capacity;
} IdList;

/* A view of numbers, valid until their owner grows. */
typedef struct {
    const uint32_t *items;
    size_t count;
} IdSpan;

typedef struct {
    IdList items, ends;
} IdLists;

/* Whatever returns bool here gives false without memory. */
bool id_list_reserve(IdList *list, size_t count);
/* Makes it `count` copies of `value`. */
bool id_list_fill(IdList *list, size_t count, uint32_t value);
bool id_list_append(IdList *list, IdSpan more);
void id_list_sort(IdList *list);
void id_list_clear(IdList *list);

static inline bool id_list_add(IdList *list, uint32_t item)
{
    if (list->count == list->capacity && !id_list_reserve(list, list->count + 1))
        return false;
    list->items[list->count++] = item;
    return true;
}

static inline IdSpan id_list_span(const IdList *list)
{
    return (IdSpan){list->items, list->count};
}

/* Makes a list of what was added to `items` since the last one. */
static inline bool id_lists_close(IdLists *lists)
{
    return id_list_add(&lists->ends, (uint32_t)lists->items.count);
}

static inline bool id_lists_add(IdLists *lists, IdSpan list)
{
    return id_list_append(&lists->items, list) && id_lists_close(lists);
}

static inline uint32_t id_lists_count(const IdLists *lists)
{
    return (uint32_t)lists->ends.count;
}

static inline IdSpan id_lists_get(const IdLists *lists, size_t i)
{
    uint32_t start = i ? lists->ends.items[i - 1] : 0;
    return (IdSpan){lists->items.items + start, lists->ends.items[i] - start};
}

/* For each number below `limit`, the lists that hold it, in order. */
bool id_lists_invert(const IdLists *lists, uint32_t limit, IdLists *inverse);
void id_lists_clear(IdLists *lists);
