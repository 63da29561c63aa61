/* The signs that keep their size at any scale: the markers of points, and the heads of arrows. */
#pragma once

#include "picture/draw/canvas.h"
#include "picture/draw/role_style.h"

/* 1, or less where there are so many markers that they would hide all else. */
double marker_scale(const Canvas *canvas, const Scene *scene);
/* The room that a marker takes. */
Box marker_box(const Canvas *canvas, const RoleStyle *style, Vec2 at, double scale);
void marker_draw(Canvas *canvas, const RoleStyle *style, Vec2 at, double scale);

/* Returns where the shaft must end, so that it does not blunt the tip. */
Vec2 marker_draw_arrowhead(Canvas *canvas, Vec2 from, Vec2 tip, const Pen *pen);
