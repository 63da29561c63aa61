#include "bob/bob.h"

#include <string.h>

const BobType *bob_find(const char *name)
{
    for (const BobType *const *bob = bob_types; *bob; bob++) {
        size_t length = strlen((*bob)->name);
        bool is_prefix = (*bob)->name[length - 1] == ':';
        if (strncmp((*bob)->name, name, length) == 0 && (is_prefix || name[length] == '\0'))
            return *bob;
    }
    return NULL;
}

bool bob_suits(const BobType *bob, const Space *space, Error *error)
{
    return !bob->suits || bob->suits(space, error);
}
