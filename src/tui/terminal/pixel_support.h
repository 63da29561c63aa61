/* Works out, from the person's choice and the terminal's reports, whether the picture is shown in
 * pixels, and how. */
#pragma once

#include "tui/terminal/decoder.h"
#include "tui/terminal/tty.h"

/* What is known so far. Apart from `choice` and `name`, it starts as all zero. */
typedef struct {
    Graphics choice;
    char name[TERMINAL_NAME_SIZE]; /* guessed from the environment, until the terminal tells */
    bool identified, kitty, sixel, few_colours, pixel_mouse, sixel_corner;
    bool sixel_through_tmux;
    int cell_width, cell_height, window_width, window_height;
    int most_width, most_height; /* of a sixel image */
} PixelSupport;

/* All sizes are in pixels. */
typedef struct {
    Graphics graphics;                   /* never GRAPHICS_AUTO */
    double aspect;                       /* a cell's height over its width */
    double cell_width, cell_height;      /* in the image; 0 with GRAPHICS_CELLS */
    int most_width, most_height;         /* of one image */
    double mouse_width, mouse_height;    /* a cell in mouse reports; 0 if they count cells */
    bool mouse_from_zero;                /* they count pixels from 0, not from 1 */
    bool resets_corner, restores_corner; /* mode 80: before a sixel image, and on leaving */
} PixelMode;

PixelSupport pixel_support_start(const DisplayOptions *options, const Abilities *abilities);
/* What to ask at the start, and again when the window has changed. Either may be empty. */
const char *pixel_support_queries(const PixelSupport *support, const Abilities *abilities);
const char *pixel_support_size_queries(const PixelMode *mode);
void pixel_support_learn(PixelSupport *support, TerminalReport report);
/* Under tmux, finds out again what is attached. That starts a process, and is slow. */
void pixel_support_ask_tmux(PixelSupport *support);

PixelMode pixel_support_mode(const PixelSupport *support, WindowSize window);
/* Turns the place of a mouse report into a cell of the window, and a place in that cell. */
Event pixel_support_place(const PixelMode *mode, WindowSize window, Event event);
