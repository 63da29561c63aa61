/* Draws scenes into a frame's image, and only when the picture has changed. Only with HAVE_PIXELS.
 */
#pragma once

#include "picture/draw/viewport.h"
#include "tui/terminal/frame.h"

/* The viewport's box starts at the origin, and is stretched over `rect`. */
void frame_pixels_draw(Frame *frame, Rect rect, const Scene *scene, const Viewport *view);
