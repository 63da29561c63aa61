/* Puts frames on the screen. Whatever a frame holds, only printable characters are sent. */
#pragma once

#include "tui/terminal/palette.h"

typedef struct Painter Painter;

/* Needs an open device. */
Painter *painter_new(ColourDepth depth, Theme theme);
void painter_free(Painter *painter);

void painter_set_theme(Painter *painter, Theme theme);
/* The screen may no longer show the last frame: the next one is sent whole. */
void painter_forget(Painter *painter);
void painter_paint(Painter *painter, const Frame *frame);
