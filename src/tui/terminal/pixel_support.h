/* Works out, from the person's choice and the terminal's reports, whether the picture is shown in
 * pixels, and how. */
#pragma once

#include "tui/terminal/decoder.h"
#include "tui/terminal/tty.h"

/* What is known so far. Apart from `choice`, it starts as all zero. */
typedef struct {
    Graphics choice;
    bool identified, kitty, sixel, few_colours, pixel_mouse;
    int cell_width, cell_height;
    int most_width, most_height; /* of a sixel image */
} PixelSupport;

/* All sizes are in pixels. */
typedef struct {
    Graphics graphics;             /* never GRAPHICS_AUTO */
    double aspect;                 /* a cell's height over its width */
    int cell_width, cell_height;   /* in the image; 0 with GRAPHICS_CELLS */
    int most_width, most_height;   /* of one image */
    int mouse_width, mouse_height; /* a cell in mouse reports; 0 if they count cells */
} PixelMode;

PixelSupport pixel_support_start(const DisplayOptions *options, const Abilities *abilities);
/* What to ask at the start, and again when the window has changed. Either may be empty. */
const char *pixel_support_queries(const PixelSupport *support, const Abilities *abilities);
const char *pixel_support_size_queries(const PixelMode *mode);
void pixel_support_learn(PixelSupport *support, TerminalReport report);

PixelMode pixel_support_mode(const PixelSupport *support, WindowSize window);
/* Turns the place of a mouse report into a cell of the window, and a place in that cell. */
Event pixel_support_place(const PixelMode *mode, WindowSize window, Event event);
