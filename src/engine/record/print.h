/* The lines of a record, as text. A failed write is left in the stream's error flag. */
#pragma once

#include <stdio.h>

#include "base/error.h"
#include "engine/game/position.h"
#include "engine/optimum/optimum.h"

/* How much of a game has been printed. Starts zeroed. */
typedef struct {
    bool header, result;
    size_t points, balls;
    bool pending;
} Printed;

/* Prints what the game has beyond `printed`, and moves that on. */
bool record_print(FILE *stream, Printed *printed, const Position *position, const Optimum *result,
                  Error *error);
