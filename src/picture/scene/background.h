/* What a game is played on: the number line, a lattice, or the axes of space.
 *
 * These have no end, so they are drawn only within a window, and never widen the focus. */
#pragma once

#include "picture/scene/scene_builder.h"

void background_draw(const SceneBuilder *builder, Box window, bool with_axes);

/* Calls `visit` for each lattice point in the window, unless there are too many to tell apart. */
typedef void LatticeVisitor(const SceneBuilder *builder, const Coord *point, const void *context);
void background_visit_lattice(const SceneBuilder *builder, Box window, LatticeVisitor *visit,
                              const void *context);
