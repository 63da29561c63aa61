#include "tui/terminal/sixel.h"

#include <chafa.h>

#include "tui/terminal/tty.h"

static ChafaCanvas *new_canvas(int width, int bands)
{
    ChafaCanvasConfig *config = chafa_canvas_config_new();
    chafa_canvas_config_set_pixel_mode(config, CHAFA_PIXEL_MODE_SIXELS);
    /* With cells of one sixel, the canvas has the size of the image and nothing is scaled. */
    chafa_canvas_config_set_cell_geometry(config, 1, SIXEL_BAND);
    chafa_canvas_config_set_geometry(config, width, bands);
    /* Either would turn flat colours into patterns, which are many times longer. */
    chafa_canvas_config_set_preprocessing_enabled(config, false);
    chafa_canvas_config_set_dither_mode(config, CHAFA_DITHER_MODE_NONE);
    ChafaCanvas *canvas = chafa_canvas_new(config);
    chafa_canvas_config_unref(config);
    return canvas;
}

size_t sixel_send(PixelBlock block)
{
    int bands = block.height / SIXEL_BAND;
    if (bands == 0)
        return 0;
    ChafaCanvas *canvas = new_canvas(block.width, bands);
    ChafaPixelType type = G_BYTE_ORDER == G_LITTLE_ENDIAN ? CHAFA_PIXEL_BGRA8_PREMULTIPLIED
                                                          : CHAFA_PIXEL_ARGB8_PREMULTIPLIED;
    chafa_canvas_draw_all_pixels(canvas, type, (const guint8 *)block.pixels, block.width,
                                 bands * SIXEL_BAND, block.stride * (int)sizeof *block.pixels);
    GString *text = chafa_canvas_print(canvas, NULL);
    tty_send(text->str);
    size_t sent = text->len;
    g_string_free(text, true);
    chafa_canvas_unref(canvas);
    return sent;
}
