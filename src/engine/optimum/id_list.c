#include "engine/optimum/id_list.h"

#include <stdlib.h>

#include "base/array.h"

bool id_list_reserve(IdList *list, size_t count)
{
    return ARRAY_RESERVE(list->items, list->capacity, count);
}

bool id_list_fill(IdList *list, size_t count, uint32_t value)
{
    if (!id_list_reserve(list, count))
        return false;
    for (size_t i = 0; i < count; i++)
        list->items[i] = value;
    list->count = count;
    return true;
}

bool id_list_append(IdList *list, IdSpan more)
{
    if (!id_list_reserve(list, list->count + more.count))
        return false;
    for (size_t i = 0; i < more.count; i++)
        list->items[list->count++] = more.items[i];
    return true;
}

static int compare_numbers(const void *left, const void *right)
{
    uint32_t a = *(const uint32_t *)left, b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

void id_list_sort(IdList *list)
{
    if (list->count > 1)
        qsort(list->items, list->count, sizeof *list->items, compare_numbers);
}

void id_list_clear(IdList *list)
{
    free(list->items);
    *list = (IdList){0};
}

/* A counting sort, in which each end starts at its list's beginning and moves as that fills. */
bool id_lists_invert(const IdLists *lists, uint32_t limit, IdLists *inverse)
{
    if (!id_list_fill(&inverse->ends, limit, 0) ||
        !id_list_fill(&inverse->items, lists->items.count, 0))
        return false;
    uint32_t *ends = inverse->ends.items, total = 0;
    for (size_t i = 0; i < lists->items.count; i++)
        ends[lists->items.items[i]]++;
    for (uint32_t number = 0; number < limit; number++) {
        total += ends[number];
        ends[number] = total - ends[number];
    }
    for (uint32_t i = 0; i < id_lists_count(lists); i++) {
        IdSpan list = id_lists_get(lists, i);
        for (size_t k = 0; k < list.count; k++)
            inverse->items.items[ends[list.items[k]]++] = i;
    }
    return true;
}

void id_lists_clear(IdLists *lists)
{
    id_list_clear(&lists->items);
    id_list_clear(&lists->ends);
}
