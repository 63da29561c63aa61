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

const BobType *bob_for_hints(const Space *space)
{
    const BobType *const *bob = bob_types;
    while (*bob && !((*bob)->hint && bob_suits(*bob, space, NULL)))
        bob++;
    return *bob;
}

bool bob_is_bot(const BobType *bob)
{
    return strchr(bob->name, ':') != NULL;
}

bool bob_suits(const BobType *bob, const Space *space, Error *error)
{
    if (!space_is_round(space) && !bob->any_norm)
        return FAIL(error, "Bob %s needs Euclidean distance; with --space max try grid or centered",
                    bob->name);
    return !bob->suits || bob->suits(space, error);
}
