/* Images as sixel, the graphics of DEC's terminals. */
#pragma once

#include <stddef.h>

#include "tui/terminal/frame_image.h"

#define SIXEL_BAND 6

/* Shows the pixels at the cursor, and leaves the cursor anywhere. Returns the bytes that it sent.
 * Rows of pixels go in bands, and a last band that is not full is left out: some terminals would
 * fill it up, over the text below. */
size_t sixel_send(PixelBlock block);
