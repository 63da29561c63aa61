#include "base/must_allocate.h"

#include <stdio.h>
#include <stdlib.h>

#include "base/array.h"

void *must_have(void *allocation)
{
    if (!allocation) {
        fputs("unitcover: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return allocation;
}

void *must_allocate(size_t count, size_t size)
{
    return must_have(calloc(count ? count : 1, size));
}

void *must_reserve(void *items, size_t *capacity, size_t needed, size_t size)
{
    return must_have(array_reserve(items, capacity, needed, size));
}
