/* The terminal's colours for the inks and tints.
 *
 * With colour the program paints its own background too, so a wrong guess at the terminal's theme
 * costs no legibility, and a dark terminal can show the light theme to a projector. */
#pragma once

#include "tui/terminal/display.h"
#include "tui/terminal/frame.h"

typedef enum { COLOURS_NONE, COLOURS_8, COLOURS_256 } ColourDepth;

typedef enum { WEIGHT_NORMAL, WEIGHT_BOLD, WEIGHT_DIM } Weight;

/* `colour` is one of xterm's numbers, and stands in for `rgb`. The 256 colours hold no dark, soft
 * ones, so a terminal that allows it is told to show a tint's number as its `rgb`. No tint shares a
 * number with another, or with an ink. */
typedef struct {
    int colour, rgb;
} Swatch;

/* The colours mean nothing with COLOURS_NONE. */
typedef struct {
    Swatch foreground, background;
    Weight weight, strong; /* without and with STYLE_BOLD */
} CellColours;

/* `theme` is dark or light. `ink` is a Cell's. */
CellColours palette_colours(ColourDepth depth, Theme theme, int ink, Tint tint);
Swatch palette_swatch(Theme theme, Tint tint);

/* 0xRRGGBB for a colour from 16 to 255: those that are the same in every terminal. */
int palette_rgb(int colour);

/* What a value of COLORFGBG, such as "0;15", says. Dark if it is NULL or says nothing. */
Theme palette_theme_of(const char *colorfgbg);
