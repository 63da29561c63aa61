/* All that can be said of one recorded game, recomputed from its moves. Nothing in it is run. */
#pragma once

#include "engine/record/reader.h"

typedef enum {
    POINTS_UNCHECKED, /* the record is invalid, or its Alice is no built-in strategy */
    POINTS_GENUINE,   /* they are her replies, and a finished game has all of them */
    POINTS_NOT_GENUINE,
} Provenance;

typedef struct {
    Record record; /* of an invalid one, the moves before the bad line */
    bool valid;
    Error error; /* unless it is valid */
    Provenance provenance;
    Error objection; /* why the points are not genuine */
} GameCheck;

/* Reads the record and checks its points. The record needs record_clear(). */
void game_check_file(const char *path, GameCheck *check);
/* The second half of that alone, for a valid record. It takes as long as Alice's moves did. */
void game_check_points(GameCheck *check);
