/* The last line of a record: claims about the score, which are checked and never copied. */
#pragma once

#include <jansson.h>

#include "engine/game/position.h"
#include "engine/optimum/optimum.h"

/* Fails if `result` does not agree with the moves, and then leaves `optimum` zeroed. */
bool record_result_read(const json_t *result, const Position *position, Optimum *optimum,
                        Error *error);
