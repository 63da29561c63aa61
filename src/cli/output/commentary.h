/* A game told in lines on standard output, as it is played. */
#pragma once

#include "engine/match/match.h"

void commentary_open(const Match *match);
/* Tells the move that `plan` has just become, or the ending. */
void commentary_step(const Match *match, const Plan *plan);
