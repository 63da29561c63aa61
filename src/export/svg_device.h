/* SVG 1.1 with presentation attributes only, which every editor and converter understands. */
#pragma once

#include <stdio.h>

#include "picture/draw/device.h"

typedef struct {
    Device device;
    FILE *out;
    Vec2 size;
    int gradients; /* so far: one device for all the figures of a page keeps their ids apart */
} SvgDevice;

/* It can measure text at once, and draw between svg_device_begin() and svg_device_end(). */
SvgDevice svg_device_new(Theme theme);
/* Starts one <svg> element of blank paper, fit for a file or for a page of HTML. The scene's title
 * and caption go into it for screen readers. */
void svg_device_begin(SvgDevice *svg, FILE *out, Vec2 size, const Scene *scene);
void svg_device_end(SvgDevice *svg);

/* One printable character, as text of XML or HTML. */
void svg_device_put_character(FILE *out, uint32_t character);
