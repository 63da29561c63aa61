/* A rectangle within a larger image. */
#pragma once

#include <stdint.h>

typedef struct {
    const uint32_t *pixels; /* its top left one; opaque 0xFFRRGGBB */
    int width, height;
    int stride; /* pixels from one row to the next */
} PixelBlock;
