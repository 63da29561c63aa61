/* What each role of a scene looks like on a terminal. No two differ by colour alone. */
#pragma once

#include "scene/scene.h"
#include "tui/draw/canvas.h"

Brush look_brush(const Shape *shape);
Tint look_tint(const Shape *shape);
uint32_t look_marker(Role role, bool far, bool ascii);
TextStyle look_marker_pen(Role role);
TextStyle look_label_pen(const Shape *shape);

/* What stands in for a tint where the terminal has none. */
uint32_t look_pattern(Tint tint, int column, int row, bool ascii);
