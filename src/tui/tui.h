/* The application in a terminal: events become its input, and its page becomes a frame. It needs no
 * real terminal until tui_run(), so tests drive it with events and frames of their own. */
#pragma once

#include "app/app.h"
#include "tui/layout.h"
#include "tui/terminal/terminal.h"

/* Starts as all zero, but for the application. */
typedef struct {
    App *app;
    Layout layout;
} Tui;

void tui_handle(Tui *tui, const Event *event);
void tui_draw(Tui *tui, Frame *frame);
/* Until no screen is left, or the terminal is gone. */
void tui_run(Tui *tui, Terminal *terminal);
