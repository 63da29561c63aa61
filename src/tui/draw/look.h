/* What each role of a scene looks like on a terminal. No two differ by colour alone. */
#pragma once

#include "scene/scene.h"
#include "tui/draw/canvas.h"

/* A marker of lower rank, which is a lattice point, gives way to a line through its cell. */
#define LOOK_RANK_OVER_LINES 2

Brush look_brush(const Shape *shape);
Tint look_tint(const Shape *shape);
uint32_t look_marker(Role role, bool far, bool ascii);
Pen look_marker_pen(Role role);
Pen look_label_pen(const Shape *shape);

/* What stands in for a tint where the terminal has none. */
uint32_t look_pattern(Tint tint, int column, int row, bool ascii);
