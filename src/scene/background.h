/* What a game is played on: the number line, a lattice and its tiles, or the axes of space.
 *
 * These have no end, so they are drawn only within a window, and never widen the focus. */
#pragma once

#include "geometry/tiling.h"
#include "scene/scene_builder.h"

void background_draw(const SceneBuilder *builder, Box window);

/* Draws the tiles, and lights those that the disk at `probe` meets. `probe` may be NULL. */
void background_draw_tiles(const SceneBuilder *builder, Box window, Tiling tiling,
                           const Coord *probe);

/* The cells or tiles that the Bob of this name has laid in advance, if any. */
void background_draw_for_bob(const SceneBuilder *builder, Box window, const char *bob);

/* Calls `visit` for each lattice point in the window, unless there are too many to tell apart. */
typedef void LatticeVisitor(const SceneBuilder *builder, const Coord *point, const void *context);
void background_visit_lattice(const SceneBuilder *builder, Box window, LatticeVisitor *visit,
                              const void *context);
