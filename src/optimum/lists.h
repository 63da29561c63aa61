/* Growing lists of small numbers, and lists of such lists. Both start out zeroed. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define NO_NUMBER UINT32_MAX

typedef struct {
    uint32_t *items;
    size_t count, capacity;
} Numbers;

/* A view of numbers, valid until their owner grows. */
typedef struct {
    const uint32_t *items;
    size_t count;
} Span;

typedef struct {
    Numbers items, ends;
} Lists;

/* Whatever returns bool here gives false without memory. */
bool numbers_reserve(Numbers *numbers, size_t count);
/* Makes it `count` copies of `value`. */
bool numbers_fill(Numbers *numbers, size_t count, uint32_t value);
bool numbers_append(Numbers *numbers, Span more);
void numbers_sort(Numbers *numbers);
void numbers_clear(Numbers *numbers);

static inline bool numbers_add(Numbers *numbers, uint32_t item)
{
    if (numbers->count == numbers->capacity && !numbers_reserve(numbers, numbers->count + 1))
        return false;
    numbers->items[numbers->count++] = item;
    return true;
}

static inline Span numbers_span(const Numbers *numbers)
{
    return (Span){numbers->items, numbers->count};
}

/* Makes a list of what was added to `items` since the last one. */
static inline bool lists_close(Lists *lists)
{
    return numbers_add(&lists->ends, (uint32_t)lists->items.count);
}

static inline bool lists_add(Lists *lists, Span list)
{
    return numbers_append(&lists->items, list) && lists_close(lists);
}

static inline uint32_t lists_count(const Lists *lists)
{
    return (uint32_t)lists->ends.count;
}

static inline Span lists_get(const Lists *lists, size_t i)
{
    uint32_t start = i ? lists->ends.items[i - 1] : 0;
    return (Span){lists->items.items + start, lists->ends.items[i] - start};
}

/* For each number below `limit`, the lists that hold it, in order. */
bool lists_invert(const Lists *lists, uint32_t limit, Lists *inverse);
void lists_clear(Lists *lists);
