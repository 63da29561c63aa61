/* The baseline of the screen in pixels: what the library needs for an image, with nothing of ours.
 */
#pragma once

#include "tui/terminal/display.h"
#include "tui/terminal/frame.h"

/* In milliseconds: zlib at its fastest level on red, green and blue for kitty, libchafa for sixel.
 */
double encode_alone(const FrameImage *image, Graphics graphics);
