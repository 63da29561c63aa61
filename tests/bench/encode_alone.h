/* The baseline of the screen in pixels: what zlib needs for an image, with nothing of ours. */
#pragma once

#include "tui/terminal/frame.h"

/* In milliseconds, at the fastest level, on red, green and blue. */
double encode_alone(const FrameImage *image);
