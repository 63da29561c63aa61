/* Images in the graphics protocol of the kitty terminal. */
#pragma once

#include <stddef.h>

#include "tui/terminal/pixel_block.h"

/* Shows the pixels at the cursor, fitted to so many cells. Returns the bytes that it sent. An image
 * that had this `id` goes at once, before the new one is there. */
size_t kitty_send(PixelBlock block, int id, int columns, int rows);
void kitty_remove(int id);
