#include "engine/bob/bob.h"

extern const BobType bob_anchor, bob_charikar, bob_shifted, bob_random, bob_sealer, bob_human,
    bob_exec;

/* clang-format off */
const BobType *const bob_types[] = {
    &bob_centered,
    &bob_grid,
    &bob_charikar,
    &bob_anchor,
    &bob_partition,
    &bob_shifted,
    &bob_random,
    &bob_sealer,
    &bob_human,
    &bob_exec,
    NULL,
};
/* clang-format on */
