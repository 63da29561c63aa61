/* From what someone asks for to the settings of a game that can work. */
#pragma once

#include "base/error.h"
#include "game/position.h"

#define DEFAULT_SEED 1

/* What is left zero is implied by the players. */
typedef struct {
    const char *alice, *bob;
    const char *space;
    int dim;
    Coord epsilon;
    uint64_t seed;
} Pairing;

/* A refusal says what would work instead. */
bool pairing_resolve(const Pairing *pairing, Settings *settings, Error *error);
