/* The points that Alice may play next. One that a ball covers is crossed out. */
#pragma once

#include "picture/scene/scene_builder.h"

/* Draws nothing for the point that she has just played. */
void candidates_draw(const SceneBuilder *builder, const Position *position, const Coord *point,
                     const char *label);
/* The two ends of a diameter along a unit vector: a sphere that spans one dimension. */
void candidates_draw_pair(const SceneBuilder *builder, const Position *position,
                          const Coord *centre, const double *direction, double radius);
