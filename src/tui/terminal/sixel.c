/* A sixel is a column of six pixels in one colour, written as one character. A band of six rows is
 * sent once for each colour in it, and each time only the pixels of that colour are set. */
#include "tui/terminal/sixel.h"

#include <glib.h>
#include <stdlib.h>

#include "base/must_allocate.h"
#include "tui/terminal/decoder.h"
#include "tui/terminal/quantiser.h"
#include "tui/terminal/tty.h"

/* Fewer than the 256 that we ask of a terminal: each colour makes a band longer. */
#define COLOURS 216
#define SHORTEST_REPEAT 4

/* One colour's way along a band. The run of equal sixels at its end is not yet in `text`. */
typedef struct {
    GString *text;
    int sixel, start, end;
} Pass;

static void append_run(GString *text, int sixel, int length)
{
    if (length >= SHORTEST_REPEAT) {
        char digits[16], *first = digits + sizeof digits;
        for (; length > 0; length /= 10) /* printf would take most of the time */
            *--first = (char)('0' + length % 10);
        g_string_append_c(text, '!');
        g_string_append_len(text, first, digits + sizeof digits - first);
        length = 1;
    }
    while (length-- > 0)
        g_string_append_c(text, (char)('?' + sixel));
}

static void add_sixel(Pass *pass, int x, int sixel)
{
    if (sixel != pass->sixel || x != pass->end) {
        append_run(pass->text, pass->sixel, pass->end - pass->start);
        append_run(pass->text, 0, x - pass->end);
        pass->sixel = sixel;
        pass->start = x;
    }
    pass->end = x + 1;
}

/* '$' goes back to the left edge. */
static void append_band(GString *text, Pass *passes, const uint8_t *numbers, int width)
{
    uint8_t sixels[COLOURS] = {0};
    for (int x = 0; x < width; x++) {
        for (int y = 0; y < SIXEL_BAND; y++)
            sixels[numbers[y * width + x]] |= (uint8_t)(1 << y);
        for (int y = 0; y < SIXEL_BAND; y++) {
            int colour = numbers[y * width + x];
            if (sixels[colour])
                add_sixel(&passes[colour], x, sixels[colour]);
            sixels[colour] = 0;
        }
    }
    for (Pass *pass = passes; pass < passes + COLOURS; pass++) {
        if (pass->end == 0)
            continue;
        append_run(pass->text, pass->sixel, pass->end - pass->start);
        g_string_append_printf(text, "#%d%s$", (int)(pass - passes), pass->text->str);
        *pass = (Pass){.text = g_string_truncate(pass->text, 0)};
    }
}

static int percent(uint32_t channel)
{
    return (int)((channel & 0xFF) * 100 + 127) / 255;
}

size_t sixel_send(PixelBlock block)
{
    block.height -= block.height % SIXEL_BAND;
    if (block.height == 0)
        return 0;
    uint32_t colours[COLOURS];
    uint8_t *numbers = must_allocate(block.width, block.height);
    int count = quantiser_reduce(block, COLOURS, colours, numbers);
    GString *text = g_string_new("");
    /* Pixels are square, and those that a pass does not set stay as they are. */
    g_string_printf(text, ESC "P0;1;0q\"1;1;%d;%d", block.width, block.height);
    Pass passes[COLOURS] = {{0}};
    for (int i = 0; i < count; i++) {
        g_string_append_printf(text, "#%d;2;%d;%d;%d", i, percent(colours[i] >> 16),
                               percent(colours[i] >> 8), percent(colours[i]));
        passes[i].text = g_string_new("");
    }
    for (int y = 0; y < block.height; y += SIXEL_BAND) {
        append_band(text, passes, numbers + (size_t)y * block.width, block.width);
        g_string_append(text, y + SIXEL_BAND < block.height ? "-" : ESC "\\");
    }
    tty_send(text->str);
    size_t sent = text->len;
    for (int i = 0; i < count; i++)
        g_string_free(passes[i].text, true);
    g_string_free(text, true);
    free(numbers);
    return sent;
}
