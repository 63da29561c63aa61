/* The screen on which an answer sheet is stepped through: each answer, and its verdict. */
#pragma once

#include "app/screen.h"
#include "course/quiz/homework_file.h"

/* Whether the file says that it is a sheet. */
bool sheet_screen_recognises(const Storage *storage, const char *path);
/* A sheet that is not genuine is refused. The error does not name the path. It takes over the
 * homework, even on failure; that is NULL for the sheet of a quiz. */
Screen *sheet_screen_open(App *app, const char *path, HomeworkFile *homework, Error *error);
