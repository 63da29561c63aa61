/* Angles and arcs between points of any dimension. */
#pragma once

#include "picture/scene/scene_builder.h"

/* The angle at `corner`: a small arc, or a small square if it is a right angle. */
void angles_mark(const SceneBuilder *builder, Role role, const Coord *from, const Coord *corner,
                 const Coord *to, const char *label);
/* The arc around `centre` that goes from `from`, the short way, to the ray through `to`. */
void angles_draw_arc(const SceneBuilder *builder, Role role, const Coord *centre, const Coord *from,
                     const Coord *to, const char *label);
