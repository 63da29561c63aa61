/* Images in the graphics protocol of the kitty terminal. */
#pragma once

#include <stddef.h>

typedef struct {
    int id;
    int width, height;           /* in pixels */
    int columns, rows;           /* the cells to which it is fitted */
    const unsigned char *packed; /* see rgb_packer.h */
    size_t size;
} KittyImage;

/* Shows it at the cursor, and returns the bytes that it sent. An image that had the same id goes at
 * once, before the new one is there. */
size_t kitty_send(const KittyImage *image);
void kitty_remove(int id);
