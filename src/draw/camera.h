/* Keeps a viewport on the action, gliding as that changes, until the viewer zooms or pans. */
#pragma once

#include "draw/viewport.h"

/* All zero is a camera that has shown nothing yet. */
typedef struct {
    Viewport view; /* as last drawn */
    Viewport from, to;
    double glide_start;
    bool gliding;
    bool manual;
} Camera;

/* Call it before each picture. The rest is as for viewport_fit(). */
void camera_follow(Camera *camera, Box focus, Box box, double margin);

/* `fixed` stays where it is on the screen. */
void camera_zoom(Camera *camera, double factor, Vec2 fixed);
void camera_pan(Camera *camera, Vec2 shift);
void camera_fit(Camera *camera);
