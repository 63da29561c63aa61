/* Keeps a viewport on the action until the viewer zooms or pans. It holds still while it can, and
 * glides when it must move. */
#pragma once

#include "picture/draw/viewport.h"

/* All zero is a camera that has shown nothing yet. */
typedef struct {
    Viewport view; /* as last drawn */
    Viewport from, to;
    Viewport closest; /* to the last focus */
    double glide_start;
    bool unhurried; /* it glides slowly enough for a class to follow */
    bool gliding;   /* so another picture is due soon */
    bool manual;    /* the viewer has zoomed or panned */
    bool refits;    /* the viewer has just let go, so the next view is the closest one */
} Camera;

/* Call it before each picture, with the time in seconds. The rest is as for viewport_fit(). */
void camera_follow(Camera *camera, Box focus, Box box, double margin, double now);

/* Jumps to the closest view of the focus, unless the view is the viewer's own. If that
 * is only a little closer than `best_scale`, it takes that scale. */
void camera_settle(Camera *camera, double best_scale);

/* For a lattice in cells of this size: jumps to a view in which every whole height is the middle of
 * a row, unless the view is the viewer's own. */
void camera_settle_on_rows(Camera *camera, Vec2 cell);

/* Both make the view the viewer's own, until camera_fit(). `fixed` stays where it is on the screen.
 */
void camera_zoom(Camera *camera, double factor, Vec2 fixed);
void camera_pan(Camera *camera, Vec2 shift);
void camera_fit(Camera *camera);
