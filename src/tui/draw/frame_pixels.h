/* Draws scenes into a frame's image, and only when the picture has changed. Only with HAVE_PIXELS.
 */
#pragma once

#include "draw/viewport.h"
#include "tui/terminal/frame.h"

typedef struct FramePixels FramePixels;

FramePixels *frame_pixels_new(void);
void frame_pixels_free(FramePixels *pixels);

/* The viewport's box starts at the origin, and is stretched over `rect`. */
void frame_pixels_draw(FramePixels *pixels, Frame *frame, Rect rect, const Scene *scene,
                       const Viewport *view);
