/* The spheres of a proof, their halves and their edges: as circles and arcs in a flat picture, and
 * on the globe in a view of space. */
#pragma once

#include "engine/game/annotation.h"
#include "picture/scene/scene_builder.h"

/* Returns whether what is left of it is two points. The caller then draws those: they lie along the
 * unit vector `axis`. */
bool spheres_draw(const SceneBuilder *builder, const Position *position, const Annotation *sphere,
                  double *axis);
/* A cone from the centre of the globe, as the cap that it cuts out. It reaches `spread` radians to
 * every side of the ray through `toward`. */
void spheres_draw_cone(const SceneBuilder *builder, const Coord *toward, double spread,
                       size_t shade, const char *label);
