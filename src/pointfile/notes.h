/* What the reader tells its user short of failing: each choice that it made, and each line that it
 * skipped. A note is worded like an Error, and as safe to print. */
#pragma once

#include <stddef.h>

#include "base/error.h"

/* A file gets at most one note of each kind, and there are fewer kinds than this. */
#define MAX_NOTES 16

typedef struct {
    size_t count;
    Error items[MAX_NOTES];
} Notes;

#define NOTE(notes, ...)                                                                           \
    error_set((notes)->count < MAX_NOTES ? &(notes)->items[(notes)->count++] : NULL, __VA_ARGS__)
