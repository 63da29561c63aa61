/* Makes the zlib stream of an image's red, green and blue bytes.
 *
 * This is most of a frame's time. So the image is cut into strips that are compressed each on its
 * own: threads share them, and a strip that has not changed since the last image is not done again.
 */
#pragma once

#include <stddef.h>

#include "tui/terminal/frame_image.h"

typedef struct RgbPacker RgbPacker;

RgbPacker *rgb_packer_new(void);
void rgb_packer_free(RgbPacker *packer);

/* `before` is NULL, or the pixels of the last call, if they had the same size and stride. The
 * result lasts until the next call. */
const unsigned char *rgb_packer_pack(RgbPacker *packer, PixelBlock block, const uint32_t *before,
                                     size_t *size);
