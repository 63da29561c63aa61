/* The terminal as curses sees it: what it can do, its modes and its size. There is one a process.
 */
#pragma once

#include "base/error.h"
#include "tui/terminal/palette.h"

typedef struct {
    ColourDepth depth;
    bool unicode;
    bool reports;     /* it may be asked about itself */
    bool multiplexed; /* the environment is that of tmux or screen */
    bool prints_apc;  /* it would show kitty's query, or take it for a title */
} Abilities;

typedef struct {
    int columns, rows;
    int cell_width, cell_height; /* in pixels, as the kernel has them: often 0, sometimes wrong */
} WindowSize;

/* Whether the program has a terminal that can show a screen. Changes nothing. */
bool tty_check(Error *error);
bool tty_open(Abilities *abilities, Error *error);
void tty_close(void);
/* Whether TERM_PROGRAM names this terminal. */
bool tty_is_in(const char *program);

/* Takes the whole screen, the keys and the mouse, or gives them back. Both may be repeated. */
void tty_enter(void);
void tty_leave(void);

/* Gives the tints their exact colours for as long as the screen is ours, if the terminal can. */
void tty_soften_tints(Theme theme);

/* From now on, `leaving` is sent before the screen is given back, in a crash too; and the mouse is
 * reported in pixels or in cells. `leaving` must last. */
void tty_set_pixel_modes(const char *leaving, bool pixel_mouse);

/* Sends control sequences that curses does not know. */
void tty_send(const char *sequences);
/* Has curses write every cell of a row with the next frame. */
void tty_rewrite_row(int row);

/* Looks at the window, and brings curses to its size. */
WindowSize tty_measure(void);
