/* Saving each move of a match that plays by itself. */
#pragma once

#include "engine/match/match.h"
#include "engine/record/writer.h"

/* Saves the moves so far, if there is a writer, and says whether all is well. The moves before a
 * fault in play are saved too, and then it is that fault which stays in `error`. */
static inline bool save_match(const Match *match, RecordWriter *writer, bool played, Error *error)
{
    bool saved = !writer || record_writer_sync(writer, match_position(match), match_result(match),
                                               played ? error : NULL);
    return played && saved;
}
