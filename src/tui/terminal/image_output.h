/* Puts the image of a frame on the screen, after curses has put its text there.
 *
 * Terminals disagree on whether text or an image is on top. So the two never share a cell: the
 * cells that still hold CELL_IMAGE are cut into rectangles, and each is sent as an image. */
#pragma once

#include <stddef.h>

#include "tui/terminal/frame.h"
#include "tui/terminal/pixel_support.h"

typedef struct ImageOutput ImageOutput;

ImageOutput *image_output_new(void);
void image_output_free(ImageOutput *output);

/* The screen is about to be cleared: the next image is sent even if it is the same. */
void image_output_forget(ImageOutput *output);

/* A frame takes these in turn. The first sends nothing, and returns whether pixels would have to be
 * sent; the frame may then be dropped. The last returns the bytes of those pixels. */
bool image_output_plan(ImageOutput *output, const Frame *frame, const PixelMode *mode);
void image_output_before_text(ImageOutput *output);
size_t image_output_after_text(ImageOutput *output, const Frame *frame);

/* The sequences that take every image off the screen, and put back a mode that images have changed.
 */
const char *image_output_removal(const PixelMode *mode);
