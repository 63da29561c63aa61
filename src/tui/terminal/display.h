/* How the person wants the screen to look. All zero means: work it out. */
#pragma once

#include <stdbool.h>

#include "draw/ink.h"

typedef struct {
    bool ascii;
    double aspect; /* a cell's height over its width; 0 for the usual 2 */
    Theme theme;
} DisplayOptions;
