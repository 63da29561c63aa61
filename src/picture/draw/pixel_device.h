/* A device for any cairo context: the screen, PNG or PDF. Only with HAVE_PIXELS. */
#pragma once

#include <cairo.h>

#include "picture/draw/device.h"

typedef struct PixelDevice PixelDevice;

/* The first one loads the fonts, which is slow: keep a device for all its pictures. It can measure
 * text at once. */
PixelDevice *pixel_device_new(Theme theme);
void pixel_device_free(PixelDevice *pixels);
Device *pixel_device_base(PixelDevice *pixels);

/* Starts a page of blank paper, `height` points high, on which all that follows is drawn. A point
 * is one unit of the context's user space, so scale that first. The context stays the caller's. */
void pixel_device_begin(PixelDevice *pixels, cairo_t *context, double height);
