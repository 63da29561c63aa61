/* Reads a recorded game (docs/formats.md), trusting nothing: the referee checks every move. */
#pragma once

#include <stdio.h>

#include "engine/game/game.h"
#include "engine/optimum/optimum.h"

typedef struct {
    Game *game;      /* every move that was legal; NULL if even the header was bad */
    bool finished;   /* it has a result line, which agrees with the moves */
    Optimum optimum; /* of a finished game: what is proved, not merely what was claimed */
    size_t bad_line; /* counted from 1; 0 if the file could not be opened */
} Record;

/* An invalid record fails with "line 7: ..." and still holds what came before. Either way it needs
 * record_clear(). */
bool record_read(FILE *stream, Record *record, Error *error);
/* The same, for a file. The error does not repeat the path. A file with too many points is refused
 * before any is played, so it leaves no game. */
bool record_load(const char *path, Record *record, Error *error);
void record_clear(Record *record);

/* What a record says of itself, unchecked: enough for a list of games. */
typedef struct {
    Settings settings;
    size_t points, balls;
    bool finished;
    bool partial; /* the file is so long that only the moves of its start were counted */
} RecordSummary;

/* Quick however long the file is: only the header is parsed, and only a bad header fails. */
bool record_peek(FILE *stream, RecordSummary *summary, Error *error);
