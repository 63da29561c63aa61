/* One line on standard error that says how far a long job is, if that is a terminal. */
#pragma once

#include <stdbool.h>

#include "base/error.h"

typedef struct {
    bool wanted;
    double due; /* when it may next be drawn */
    int shown;  /* how many columns are on the screen */
} Progress;

Progress progress_start(void);
/* Draws at most ten times a second, and not at all for a quick job. A call reads the clock. */
void progress_show(Progress *progress, const char *format, ...) PRINTF_LIKE(2);
/* Wipes the line: call it before printing anything else, and at the end. */
void progress_clear(Progress *progress);
