/* Puts frames on the screen. Whatever a frame holds, only printable characters are sent. */
#pragma once

#include "tui/terminal/palette.h"

typedef struct CursesOutput CursesOutput;

/* Needs an open device. */
CursesOutput *curses_output_new(ColourDepth depth, Theme theme);
void curses_output_free(CursesOutput *output);

void curses_output_set_theme(CursesOutput *output, Theme theme);
/* The screen may no longer show the last frame: the next one is sent in full. */
void curses_output_forget(CursesOutput *output);
void curses_output_send(CursesOutput *output, const Frame *frame);
