/* The full-screen program without a terminal: events go in, and frames come out as text. */
#pragma once

#include "tui/app.h"

typedef struct {
    App *app;
    Frame frame;
    char *text;
} Desk;

/* Games are saved in a scratch folder, which is also the working one until desk_close(). */
Desk desk_open(int columns, int rows);
void desk_close(Desk *desk);
void desk_resize(Desk *desk, int columns, int rows);
/* Opens the screen, or fails the test with `error` if it is NULL. */
void desk_show(Desk *desk, Screen *screen, const Error *error);

/* Each waits until the screen has taken the event. */
void desk_send(Desk *desk, Event event);
void desk_press(Desk *desk, uint32_t key);
/* ASCII keys; a line feed is Enter. */
void desk_type(Desk *desk, const char *keys);

/* Draws, and returns the rows of the frame with a line feed after each. */
const char *desk_look(Desk *desk);
/* Looks until the text is there, and fails the test if it never is. */
void desk_expect(Desk *desk, const char *text);
