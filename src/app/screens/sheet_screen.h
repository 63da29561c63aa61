/* The screen on which an answer sheet is stepped through: each answer, and its verdict. */
#pragma once

#include "app/screen.h"

/* Whether the file says that it is a sheet. */
bool sheet_screen_recognises(const Storage *storage, const char *path);
/* A sheet that is not genuine is refused. The error does not name the path. */
Screen *sheet_screen_open(App *app, const char *path, Error *error);

/* Shows an answer as this screen does. It gains its explanation, or a solution if it was given up;
 * and the slide gets the words. */
void sheet_screen_show_answer(GameView *view, Attempt *attempt, Slide *slide, const char *title);
