/* Bob's side of the search: the fewest disks that seal the game, with the most slack. */
#pragma once

#include "engine/hunt/minimax.h"

typedef struct {
    Vec2 centre;  /* within 1 of the point, up to rounding */
    int disks;    /* how many seal the game, this one included; 0 if no defence was found */
    double slack; /* how far off each of their centres may be */
} Defence;

/* The region has the pending point, and its reach is not lost. With no defence of `most_disks` or
 * fewer, the centre is the nearest miss. The result means nothing if it was cancelled. */
Defence defence_find(const OpenRegion *region, Vec2 point, int most_disks, const Cancel *cancel);
