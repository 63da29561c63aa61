/* A bot's response: one line that holds a centre or a point, and what to tell its author if it does
 * not. */
#pragma once

#include "base/error.h"
#include "engine/game/position.h"

/* Reads `dim` numbers between blanks. The error quotes the line, and says what is wrong with it. */
bool response_parse(const char *line, int dim, Coord *centre, Error *error);
/* The same for a line of Alice's. */
bool response_parse_point(const char *line, int dim, Coord *point, Error *error);

/* Whether the centre is legal, once pulled in if it misses the pending point only by rounding. */
bool response_make_legal(const Position *position, Coord *centre, Error *error);

/* Whether `centre`, read from `line`, could cover the pending point if it had more digits. */
bool response_miss_is_rounding(const char *line, const Position *position, const Coord *centre);
