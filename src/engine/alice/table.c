#include "engine/alice/alice.h"

extern const AliceType alice_planar, alice_hemisphere, alice_hemisphere_plus, alice_square,
    alice_hex, alice_cubic, alice_corners, alice_volume, alice_pentagon, alice_icosahedron,
    alice_scatter, alice_hunter, alice_human;

/* clang-format off */
const AliceType *const alice_types[] = {
    &alice_planar,
    &alice_square,
    &alice_hex,
    &alice_cubic,
    &alice_hemisphere,
    &alice_hemisphere_plus,
    &alice_corners,
    &alice_volume,
    &alice_pentagon,
    &alice_icosahedron,
    &alice_scatter,
    &alice_hunter,
    &alice_human,
    NULL,
};
/* clang-format on */
