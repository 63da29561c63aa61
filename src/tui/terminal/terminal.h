/* The real terminal. This folder is the only code that includes curses. */
#pragma once

#include "base/error.h"
#include "tui/terminal/display.h"
#include "tui/terminal/event.h"
#include "tui/terminal/frame.h"

typedef struct Terminal Terminal;

/* At most one is open at a time, since it takes over the process's signals. */
Terminal *terminal_open(const DisplayOptions *options, Error *error);
/* Leaves the terminal as it was found. Returns the signal that caused EVENT_QUIT, or 0; a terminal
 * that went away counts as SIGHUP. */
int terminal_close(Terminal *terminal);

/* A blank frame of the window's present size, to draw into and then present. */
Frame *terminal_begin_frame(Terminal *terminal);
void terminal_present(Terminal *terminal);

/* Sleeps until something happens, for `seconds` at most: 0 only looks, and INFINITY never ends. */
Event terminal_wait(Terminal *terminal, double seconds);
/* Ends a terminal_wait(), now or next, from any thread. */
void terminal_wake(Terminal *terminal);

/* Changes between the light and the dark colours. */
void terminal_switch_theme(Terminal *terminal);
