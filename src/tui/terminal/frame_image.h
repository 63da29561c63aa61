/* The one picture in pixels that a Frame may hold. The terminal sends it only when it differs from
 * the last one, and only where no text has been written over it. */
#pragma once

#include "tui/terminal/frame.h"

/* A rectangle within an image. */
typedef struct {
    const uint32_t *pixels; /* its top left one; opaque 0xFFRRGGBB */
    int width, height;
    int stride; /* pixels from one row to the next */
} PixelBlock;

/* Gives `rect`, which lies within the frame, to frame->image, for the caller to draw into. Needs a
 * frame with a cell size. Returns true if the pixels are still those of the last image; if not,
 * every one of them must be drawn. Whoever made the frame frees them. */
bool frame_image_place(Frame *frame, Rect rect);
