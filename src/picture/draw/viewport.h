/* Which part of a scene lies where on a device. */
#pragma once

#include "picture/scene/scene.h"

typedef struct {
    Box box;      /* on the device */
    Vec2 centre;  /* the place in the scene at the middle of `box` */
    double scale; /* points to a unit of the scene */
} Viewport;

/* The closest view of all of `focus`, with `margin` points around it for labels. */
Viewport viewport_fit(Box box, Box focus, double margin);
/* A scale from all of the coordinates' range to one step of their grid. */
double viewport_limit_scale(double scale);

static inline Vec2 viewport_to_device(const Viewport *view, Vec2 at)
{
    return vec2_add(box_middle(view->box), vec2_scale(vec2_sub(at, view->centre), view->scale));
}

Vec2 viewport_to_scene(const Viewport *view, Vec2 at);
/* What can be seen of the scene. */
Box viewport_window(const Viewport *view);
/* Whether a place on the device lies in the box, or within `reach` of it. */
static inline bool viewport_shows(const Viewport *view, Vec2 at, double reach)
{
    return at.x >= view->box.low.x - reach && at.x <= view->box.high.x + reach &&
           at.y >= view->box.low.y - reach && at.y <= view->box.high.y + reach;
}
