#include "picture/draw/text_box.h"

#include <string.h>

#include "base/word_wrap.h"

typedef struct {
    Device *device;
    Text text;
} Ruler;

static double measure(const void *context, const char *start, size_t length)
{
    const Ruler *ruler = context;
    Text part = ruler->text;
    part.start = start;
    part.end = start + length;
    return ruler->device->measure(ruler->device, part);
}

static bool take_line(Device *device, Text *rest, double width, Text *line)
{
    rest->start += strspn(rest->start, " \n");
    if (rest->start >= rest->end)
        return false;
    *line = *rest;
    rest->start +=
        word_wrap(rest->start, rest->end - rest->start, width, measure, &(Ruler){device, *rest});
    line->end = rest->start;
    return true;
}

size_t text_box_count_lines(Device *device, Text text, double width)
{
    size_t count = 0;
    for (Text line; take_line(device, &text, width, &line);)
        count++;
    return count;
}

/* A narrower width that takes no more lines, so that no word is left alone on the last. */
static double even_width(Device *device, Text text, double width)
{
    size_t lines = text_box_count_lines(device, text, width);
    double even = width;
    while (lines > 1 && even > width / 2 &&
           text_box_count_lines(device, text, even - text.size) == lines)
        even -= text.size;
    return even;
}

double text_box_draw(Device *device, Text text, Box box, Lettering lettering)
{
    double width = box_size(box).x, height = 0;
    double x = lettering.align == ALIGN_RIGHT ? box.high.x : box.low.x;
    if (lettering.align == ALIGN_CENTRE) {
        x = box_middle(box).x;
        width = even_width(device, text, width);
    }
    for (Text line; take_line(device, &text, width, &line);) {
        device->text(device, line, (Vec2){x, box.high.y - height - text.size}, lettering);
        height += text.size * LINE_SPACING;
    }
    return height;
}
