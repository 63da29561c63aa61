/* What to tell a student whose bot gave an answer that cannot be played. */
#pragma once

#include "engine/game/position.h"

/* What to change in a line whose `word` is not a number. */
const char *answer_fault_of_text(const char *line, const char *word);

/* Whether `centre`, read from `line`, could cover the pending point if it had more digits. */
bool answer_fault_is_rounding(const char *line, const Position *position, const Coord *centre);
