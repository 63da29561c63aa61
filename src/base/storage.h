/* Small files by name, wherever they are kept: on a disk, in a browser, or in a test's memory. */
#pragma once

#include <stdio.h>

#include "base/error.h"

typedef struct {
    /* In bytes, or -1 if nothing has this name. */
    long long (*size)(const char *path);
    /* Never waits for a pipe or a device. The error does not name the path. */
    FILE *(*read)(const char *path, Error *error);
    /* Replaces the file, whole or not at all. */
    bool (*write)(const char *path, const char *text, size_t size, Error *error);
} Storage;

/* Only in the native program. */
extern const Storage storage_on_disk;
