/* Turns the shapes of a scene into arcs and paths: tints under lines under markers. */
#pragma once

#include "export/device.h"

/* Everything but the labels. */
void paint_scene(const Scene *scene, const Page *page, const Device *device, void *target);
void paint_segment(Vec2 from, Vec2 to, const Pen *pen, const Device *device, void *target);

/* The outline of a disk, a circle or an arc, on the page. */
Arc paint_arc_of(const Shape *shape, const Page *page);
