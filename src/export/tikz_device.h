/* A standalone LaTeX document with one tikzpicture, for pdflatex and its default fonts. */
#pragma once

#include <stdio.h>

#include "base/error.h"
#include "picture/draw/device.h"

typedef struct {
    Device device;
    FILE *out;
    size_t pieces; /* drawn so far: one a vertex, four an arc */
    bool shaded;
} TikzDevice;

/* It can measure text at once, and draw between tikz_device_begin() and tikz_device_end(). */
TikzDevice tikz_device_new(void);
void tikz_device_begin(TikzDevice *tikz, FILE *out, Vec2 size);
/* Fails if TeX could not hold the picture. */
bool tikz_device_end(TikzDevice *tikz, Error *error);

/* Any text as LaTeX that only prints it. A character that the fonts lack is given by its number. */
void tikz_device_put_text(FILE *out, Text text);
