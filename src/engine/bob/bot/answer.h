/* A bot's answer: one line that holds a centre. */
#pragma once

#include "base/error.h"
#include "engine/game/position.h"

/* Reads `dim` numbers between blanks. The error quotes the line, and says what is wrong with it. */
bool answer_parse(const char *line, int dim, Coord *centre, Error *error);

/* Whether the centre is legal, once pulled in if it misses the pending point only by rounding. */
bool answer_make_legal(const Position *position, Coord *centre, Error *error);
