/* The sealer's move without a match around it, for hints and reviews. */
#pragma once

#include "base/cancel.h"
#include "base/error.h"
#include "engine/game/position.h"

/* A point is pending, in a space that suits him. Fails only when cancelled. */
bool sealer_place(const Position *position, Coord *centre, const Cancel *cancel, Error *error);
