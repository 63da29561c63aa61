#include "base/must_allocate.h"

#include <stdio.h>
#include <stdlib.h>

void must_have_memory(bool allocated)
{
    if (!allocated) {
        fputs("unitcover: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
}

void *must_have(void *allocation)
{
    must_have_memory(allocation != NULL);
    return allocation;
}

void *must_allocate(size_t count, size_t size)
{
    return must_have(calloc(count ? count : 1, size));
}
