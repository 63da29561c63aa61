/* The full-screen program without a terminal: events go in, and frames come out as text. */
#pragma once

#include "tui/tui.h"

typedef struct {
    Host *host;
    App *app;
    Tui *tui;
    Frame frame;
    char *text;
} HeadlessApp;

/* Games are saved in a scratch folder, which is also the working one until headless_app_close(). */
HeadlessApp headless_app_open(int columns, int rows);
void headless_app_close(HeadlessApp *headless);
void headless_app_resize(HeadlessApp *headless, int columns, int rows);
/* Opens the screen, or fails the test with `error` if it is NULL. */
void headless_app_show(HeadlessApp *headless, Screen *screen, const Error *error);

/* Each waits until the screen has taken the event. */
void headless_app_send(HeadlessApp *headless, Event event);
void headless_app_press(HeadlessApp *headless, uint32_t key);
/* ASCII keys; a line feed is Enter. */
void headless_app_type(HeadlessApp *headless, const char *keys);

/* Draws, and returns the rows of the frame with a line feed after each. */
const char *headless_app_look(HeadlessApp *headless);
/* Looks until the text is there, and fails the test if it never is. */
void headless_app_expect(HeadlessApp *headless, const char *text);
