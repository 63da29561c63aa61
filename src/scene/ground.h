/* What a game is played on: the number line, a lattice and its tiles, or the axes of space.
 *
 * These have no end, so they are drawn only within a window, and never widen the focus. */
#pragma once

#include "geometry/tiling.h"
#include "scene/easel.h"

void ground_draw(const Easel *easel, Box window);

/* Draws the tiles, and lights those that the disk at `probe` meets. `probe` may be NULL. */
void ground_draw_tiles(const Easel *easel, Box window, Tiling tiling, const Coord *probe);

/* The cells or tiles that the Bob of this name has laid in advance, if any. */
void ground_draw_for_bob(const Easel *easel, Box window, const char *bob);

/* Calls `visit` for each lattice point in the window, unless there are too many to tell apart. */
typedef void LatticeVisitor(const Easel *easel, const Coord *point, const void *context);
void ground_visit_lattice(const Easel *easel, Box window, LatticeVisitor *visit,
                          const void *context);
