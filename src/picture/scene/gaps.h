/* The gaps that a picture is about, listed with their true size for the magnifier. */
#pragma once

#include "picture/scene/scene_builder.h"

/* A point, and the ball whose rim it is near. */
typedef struct {
    const Coord *point, *centre;
    Role point_role, ball_role;
    size_t shade;
    const char *point_name, *ball_name;
} GapEnds;

/* Lists this gap in place of all others. Its magnifier opens even if the gap can be seen. */
void gaps_insist(const SceneBuilder *builder, const GapEnds *ends);
/* Lists the gap between an uncovered point and the nearest of Bob's balls, unless a narrower one is
 * listed for a point of the same role. */
void gaps_offer_uncovered(const SceneBuilder *builder, const Position *position, const Coord *point,
                          Role role, const char *name);
