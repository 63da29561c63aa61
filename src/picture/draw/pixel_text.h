/* The text of the pixel device, set by Pango. */
#pragma once

#include <cairo.h>

#include "picture/draw/device.h"

typedef struct PixelText PixelText;

PixelText *pixel_text_new(void);
void pixel_text_free(PixelText *setter);

double pixel_text_measure(PixelText *setter, Text text);
/* `at` is on the baseline, in the context's own coordinates. */
void pixel_text_draw(PixelText *setter, cairo_t *context, Text text, Vec2 at, Lettering lettering,
                     Theme theme);
