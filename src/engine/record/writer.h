/* Saves each move of a game as it is made, so that being killed loses no completed move. */
#pragma once

#include "base/error.h"
#include "engine/game/position.h"
#include "engine/optimum/optimum.h"

typedef struct RecordWriter RecordWriter;

/* Creates the file, holding the game so far. An existing one is an error without `replace`. */
RecordWriter *record_writer_open(const char *path, bool replace, const Position *position,
                                 Error *error);
void record_writer_close(RecordWriter *writer);

/* Appends and flushes the moves made since the last call, and `result` if it is not NULL. If moves
 * or the ending were taken back, or the last call failed, the file is rewritten atomically.
 * Call it after an undo, before the next move. A failure leaves the file as the last good
 * call did. A file that was removed is written again; one that has taken its place is left alone.
 *
 * A streaming game must be synced at least once for each point, and cannot recover from a failure.
 * For a zeroed `result`, Bob's own cover is written as the upper bound. */
bool record_writer_sync(RecordWriter *writer, const Position *position, const Optimum *result,
                        Error *error);
