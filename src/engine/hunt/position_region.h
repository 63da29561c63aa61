/* From a position in the plane, with radius 1, to Alice's open region and back.
 *
 * The region's coordinates are offsets from p1, so it is as accurate far from the origin as near
 * it. The players and the screen all build it here, and so agree on when a game is sealed. */
#pragma once

#include "engine/game/position.h"
#include "engine/hunt/open_region.h"

OpenRegion position_region(const Position *position, double margin);

/* With no point played yet, offsets are from the origin. */
Vec2 position_region_offset(const Position *position, const Coord *point);
void position_region_point(const Position *position, Vec2 at, Coord *point);
