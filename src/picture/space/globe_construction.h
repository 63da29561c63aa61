/* Alice's spheres, circles and free halves in a view of space. */
#pragma once

#include "engine/alice/explanation.h"
#include "picture/scene/scene_builder.h"

/* For a sphere, a hemisphere or a circle. */
void globe_construction_draw(const SceneBuilder *builder, const Position *position,
                             const Mark *mark);
/* Names the pole of a free half, and marks its right angles with the earlier poles. In a flat
 * picture too. */
void globe_construction_draw_poles(const SceneBuilder *builder, const Position *position,
                                   const Mark *half);
/* A cone from the centre of the globe, as the cap that it cuts out. It reaches `spread` radians to
 * every side of the ray through `toward`. */
void globe_construction_draw_cone(const SceneBuilder *builder, const Coord *toward, double spread,
                                  size_t shade, const char *label);
