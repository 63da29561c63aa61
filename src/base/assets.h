/* The lessons and sample games under assets/, compiled in so the program runs from any folder. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *folder; /* "lessons" or "games" */
    const char *name;   /* the file's name without its ending */
    const char *text;   /* followed by a NUL that `size` does not count */
    size_t size;
} Asset;

/* Ends with a row whose name is NULL. */
extern const Asset assets[];

const Asset *asset_find(const char *folder, const char *name);
