/* How the person wants the screen to look. All zero means: work it out. */
#pragma once

#include <stdbool.h>

#include "picture/draw/ink.h"

typedef enum { GRAPHICS_AUTO, GRAPHICS_KITTY, GRAPHICS_SIXEL, GRAPHICS_CELLS } Graphics;

typedef struct {
    bool ascii;
    double aspect; /* a cell's height over its width; 0 for the usual 2 */
    Theme theme;
    Graphics graphics;
} DisplayOptions;
