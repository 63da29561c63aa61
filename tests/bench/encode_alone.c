#include "encode_alone.h"

#include <chafa.h>
#include <stdlib.h>
#include <zlib.h>

#include "base/clock.h"
#include "base/must_allocate.h"

static double zlib_seconds(const FrameImage *image)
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
    return seconds;
}

static double chafa_seconds(const FrameImage *image)
{
    double start = clock_seconds();
    ChafaCanvasConfig *config = chafa_canvas_config_new();
    chafa_canvas_config_set_pixel_mode(config, CHAFA_PIXEL_MODE_SIXELS);
    chafa_canvas_config_set_cell_geometry(config, 1, 6);
    chafa_canvas_config_set_geometry(config, image->width, image->height / 6);
    chafa_canvas_config_set_preprocessing_enabled(config, false);
    chafa_canvas_config_set_dither_mode(config, CHAFA_DITHER_MODE_NONE);
    ChafaCanvas *canvas = chafa_canvas_new(config);
    chafa_canvas_draw_all_pixels(canvas, CHAFA_PIXEL_BGRA8_PREMULTIPLIED,
                                 (const guint8 *)image->pixels, image->width, image->height / 6 * 6,
                                 4 * image->width);
    GString *text = chafa_canvas_print(canvas, NULL);
    double seconds = clock_seconds() - start;
    g_string_free(text, true);
    chafa_canvas_unref(canvas);
    chafa_canvas_config_unref(config);
    return seconds;
}

double encode_alone(const FrameImage *image, Graphics graphics)
{
    return 1000 * (graphics == GRAPHICS_KITTY ? zlib_seconds(image) : chafa_seconds(image));
}
