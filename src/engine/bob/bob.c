#include "engine/bob/bob.h"

#include <string.h>

const BobType *bob_find(const char *name)
{
    for (const BobType *const *bob = bob_types; *bob; bob++) {
        size_t length = strlen((*bob)->name);
        if (strncmp((*bob)->name, name, length) == 0 && (bob_is_bot(*bob) || name[length] == '\0'))
            return *bob;
    }
    return NULL;
}

bool bob_is_bot(const BobType *bob)
{
    return strchr(bob->name, ':') != NULL;
}

bool bob_suits(const BobType *bob, const Space *space, Error *error)
{
    return !bob->suits || bob->suits(space, error);
}
