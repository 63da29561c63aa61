/* A ball in a view of space: a cap on the globe, or, where there is no globe, a ball of glass. */
#pragma once

#include "picture/scene/projection.h"
#include "picture/scene/scene.h"

void space_balls_draw(Scene *scene, const Projection *projection, Role role, size_t shade,
                      const Coord *centre, const char *label);
