/* How the person wants the screen to look. All zero means: work it out. */
#pragma once

#include <stdbool.h>

typedef enum { THEME_AUTO, THEME_DARK, THEME_LIGHT } Theme;

typedef struct {
    bool ascii;
    double aspect; /* a cell's height over its width; 0 for the usual 2 */
    Theme theme;
} DisplayOptions;
