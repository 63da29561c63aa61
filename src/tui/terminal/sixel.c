/* Left to itself, libchafa 1.12 chooses colours by their area, and a green rim comes out blue. It
 * takes no palette from its caller. So each of our colours is handed to it as one of the 6 x 6 x 6
 * cube in its fixed palette, and we rewrite the definitions of those in what it returns. */
#include "tui/terminal/sixel.h"

#include <chafa.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "tui/terminal/quantiser.h"
#include "tui/terminal/tty.h"

enum { LEVELS = 6, CUBE = LEVELS * LEVELS * LEVELS };

static const guint8 levels[LEVELS] = {0x00, 0x5F, 0x87, 0xAF, 0xD7, 0xFF};

static ChafaCanvas *new_canvas(int width, int bands)
{
    ChafaCanvasConfig *config = chafa_canvas_config_new();
    chafa_canvas_config_set_pixel_mode(config, CHAFA_PIXEL_MODE_SIXELS);
    chafa_canvas_config_set_canvas_mode(config, CHAFA_CANVAS_MODE_INDEXED_240);
    /* With cells of one sixel, the canvas has the size of the image and nothing is scaled. */
    chafa_canvas_config_set_cell_geometry(config, 1, SIXEL_BAND);
    chafa_canvas_config_set_geometry(config, width, bands);
    chafa_canvas_config_set_preprocessing_enabled(config, false);
    chafa_canvas_config_set_dither_mode(config, CHAFA_DITHER_MODE_NONE);
    ChafaCanvas *canvas = chafa_canvas_new(config);
    chafa_canvas_config_unref(config);
    return canvas;
}

static GString *encode_in_cube(const uint8_t *numbers, int width, int height)
{
    guint8 cube[CUBE][4];
    for (int i = 0; i < CUBE; i++)
        memcpy(cube[i],
               (guint8[]){levels[i / LEVELS / LEVELS], levels[i / LEVELS % LEVELS],
                          levels[i % LEVELS], 0xFF},
               4);
    size_t count = (size_t)width * height;
    guint8 *pixels = must_have(malloc(4 * count));
    for (size_t i = 0; i < count; i++)
        memcpy(pixels + 4 * i, cube[numbers[i]], 4);
    ChafaCanvas *canvas = new_canvas(width, height / SIXEL_BAND);
    chafa_canvas_draw_all_pixels(canvas, CHAFA_PIXEL_RGBA8_PREMULTIPLIED, pixels, width, height,
                                 4 * width);
    GString *text = chafa_canvas_print(canvas, NULL);
    chafa_canvas_unref(canvas);
    free(pixels);
    return text;
}

/* Sixel gives a channel in percent. */
static int percent(uint32_t channel)
{
    return (int)((channel & 0xFF) * 100 + 127) / 255;
}

/* Reads ";RED;GREEN;BLUE", and returns the number of the nearest colour in the cube. */
static int read_cube_number(char **cursor)
{
    int number = 0;
    for (int channel = 0; channel < 3; channel++) {
        long value = strtol(*cursor + 1, cursor, 10);
        int level = 0;
        while (level + 1 < LEVELS &&
               2 * value > percent(levels[level]) + percent(levels[level + 1]))
            level++;
        number = number * LEVELS + level;
    }
    return number;
}

/* The definitions, each "#NUMBER;2;RED;GREEN;BLUE", come before the pixels. */
static void define_colours(GString *text, const uint32_t *colours)
{
    char *start = text->str + strcspn(text->str, "#"), *end = start;
    GString *definitions = g_string_new("");
    while (*end == '#') {
        char *cursor;
        long pen = strtol(end + 1, &cursor, 10);
        if (!text_starts_with(cursor, ";2;"))
            break;
        end = cursor + 2;
        uint32_t colour = colours[read_cube_number(&end)];
        g_string_append_printf(definitions, "#%ld;2;%d;%d;%d", pen, percent(colour >> 16),
                               percent(colour >> 8), percent(colour));
    }
    gssize place = start - text->str;
    g_string_insert(g_string_erase(text, place, end - start), place, definitions->str);
    g_string_free(definitions, true);
}

size_t sixel_send(PixelBlock block)
{
    block.height -= block.height % SIXEL_BAND;
    if (block.height == 0)
        return 0;
    uint32_t colours[CUBE] = {0};
    uint8_t *numbers = must_allocate(block.width, block.height);
    quantiser_reduce(block, CUBE, colours, numbers);
    GString *text = encode_in_cube(numbers, block.width, block.height);
    define_colours(text, colours);
    tty_send(text->str);
    size_t sent = text->len;
    g_string_free(text, true);
    free(numbers);
    return sent;
}
