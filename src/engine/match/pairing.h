/* From what someone asks for to the settings of a game that can work. */
#pragma once

#include "engine/bob/bob.h"

#define DEFAULT_SEED 1

/* What is left zero follows from the rest: Alice from the space, or the space from Alice. Bob is
 * Centered unless named. */
typedef struct {
    const char *alice, *bob;
    const char *space;
    int dim;
    Coord epsilon;
    uint64_t seed;
} Pairing;

/* A refusal says what would work instead. */
bool pairing_resolve(const Pairing *pairing, Settings *settings, Error *error);
/* The same for the user's own command line, where Alice too may be a bot. */
bool pairing_resolve_command_line(const Pairing *pairing, Settings *settings, Error *error);
/* Bob's part of that alone. */
bool pairing_find_bob(const char *name, const BobType **bob, Error *error);
/* Where Bob plays if no space is named: on the lattice of this dimension if he needs one. */
SpaceKind pairing_space_for_bob(const BobType *bob, int dim);
/* For games that nobody attends: fails if either player is a person. */
bool pairing_refuse_people(const Pairing *pairing, Error *error);
