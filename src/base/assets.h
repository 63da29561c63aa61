/* The lessons and sample games under assets/, compiled in so the program runs from any folder. */
#pragma once

#include <string.h>

typedef struct {
    const char *folder; /* "lessons" or "games" */
    const char *name;   /* the file's name without its ending */
    const char *text;   /* followed by a NUL that `size` does not count */
    size_t size;
} Asset;

/* Ends with a row whose name is NULL. */
extern const Asset assets[];

static inline const Asset *asset_find(const char *folder, const char *name)
{
    for (const Asset *asset = assets; asset->name; asset++)
        if (strcmp(asset->folder, folder) == 0 && strcmp(asset->name, name) == 0)
            return asset;
    return NULL;
}
