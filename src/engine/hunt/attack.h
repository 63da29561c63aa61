/* Alice's side of the search: the point that leaves Bob the least slack. */
#pragma once

#include "engine/hunt/minimax.h"

#define HUNTER_TARGET 4

/* The region has a disk, and is not sealed. The result means nothing if it was cancelled. */
Vec2 attack_find(const OpenRegion *region, const Cancel *cancel);
