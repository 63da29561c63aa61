/* A person as Bob. The row lets menus, help and pairings treat him like any other. */
#include "engine/bob/bob.h"

const BobType bob_human = {
    .name = "human",
    .summary = "a person places the balls",
    .any_norm = true,
};
