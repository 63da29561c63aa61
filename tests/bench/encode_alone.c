#include "encode_alone.h"

#include <stdlib.h>
#include <zlib.h>

#include "base/clock.h"
#include "base/must_allocate.h"

double encode_alone(const FrameImage *image)
{
    size_t count = (size_t)image->width * image->height;
    uLongf size = compressBound(3 * count);
    unsigned char *rgb = must_allocate(count, 3), *packed = must_allocate(size, 1);
    for (size_t i = 0; i < 3 * count; i++)
        rgb[i] = (unsigned char)(image->pixels[i / 3] >> (16 - 8 * (i % 3)));
    double start = clock_seconds();
    compress2(packed, &size, rgb, 3 * count, Z_BEST_SPEED);
    double seconds = clock_seconds() - start;
    free(rgb);
    free(packed);
    return 1000 * seconds;
}
