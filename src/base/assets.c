#include "base/assets.h"

#include <string.h>

const Asset *asset_find(const char *folder, const char *name)
{
    for (const Asset *asset = assets; asset->name; asset++)
        if (strcmp(asset->folder, folder) == 0 && strcmp(asset->name, name) == 0)
            return asset;
    return NULL;
}
