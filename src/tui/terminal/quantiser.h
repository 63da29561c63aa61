/* Reduces an image to few colours. Thin lines and small labels keep theirs, since in our pictures a
 * colour has a meaning; and large flat areas keep theirs exactly. */
#pragma once

#include "tui/terminal/frame_image.h"

/* Chooses up to `most` colours, at most 256, and writes for every pixel, row by row, the number of
 * the nearest one. Returns how many it chose. */
int quantiser_reduce(PixelBlock block, int most, uint32_t *colours, uint8_t *numbers);
