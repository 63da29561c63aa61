/* From a record to a live game, which is saved as a new record. */
#pragma once

#include "match/audit.h"
#include "record/reader.h"
#include "tui/app.h"

/* A person plays on as Bob after the first `moves` moves. Where the audit finds the points genuine
 * so far, Alice answers him; otherwise she shows the record's points again. */
Screen *take_over(App *app, const Record *record, size_t moves, const Audit *audit, Error *error);
