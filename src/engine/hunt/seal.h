/* Bob's last move: one disk that covers Alice's point and closes all that is still open. This is
 * computed, not sampled: it is the smallest circle around the region. */
#pragma once

#include "engine/hunt/open_region.h"

/* Open points with which Alice wins, unless an earlier disk closes one of them. */
typedef struct {
    size_t count;
    Vec2 points[4];
} Threat;

typedef struct {
    Vec2 centre;
    double slack;  /* how far off the centre may be; if negative, how far the disk falls short */
    Threat threat; /* her point, and the places that leave it no more slack */
} Seal;

/* The region already has the point. */
Seal seal_find(const OpenRegion *region, Vec2 point);
