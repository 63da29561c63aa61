/* A picture being painted: strokes and fills go to the device, and are noted for the labels. Places
 * are the device's. */
#pragma once

#include "picture/draw/occupancy.h"
#include "picture/draw/path_builder.h"
#include "picture/draw/viewport.h"

#define LARGEST_TRUE_RADIUS 4000.0 /* TeX can draw no circle much larger */

typedef struct {
    Device *device;
    Viewport view;
    Occupancy occupancy;
    PathBuilder builder;
    bool unnoted; /* while set, lines and markers stay out of `occupancy` */
} Canvas;

Canvas canvas_new(Device *device, const Viewport *view);
void canvas_free(Canvas *canvas);

/* Ends the path in `builder`, and draws it. */
void canvas_path(Canvas *canvas, const Pen *pen);
void canvas_lines(Canvas *canvas, const Vec2 *corners, size_t count, bool closed, const Pen *pen);
void canvas_arc(Canvas *canvas, Arc arc, const Pen *pen);
void canvas_circle(Canvas *canvas, Vec2 centre, double radius, const Pen *pen);

/* The outline of a disk, a circle or an arc. */
Arc canvas_arc_of(const Canvas *canvas, const Shape *shape);
/* Where a box of this size lies if its middle is wanted `at`: on whole cells, if there are any. */
Box canvas_snap(const Canvas *canvas, Vec2 at, Vec2 size);
