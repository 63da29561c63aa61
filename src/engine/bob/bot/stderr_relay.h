/* A bot's standard error: handed to the caller as lines of plain text. */
#pragma once

#include <stddef.h>

/* Starts zeroed but for `show`, which may be NULL. */
typedef struct {
    void (*show)(const char *line);
    char line[4096]; /* so far; a longer one is broken */
    size_t length;
    size_t shown;        /* bytes, since the bot last answered */
    char last_line[200]; /* the last line that was not indented, as the frames of a trace are */
    char line_before[200];
} StderrRelay;

void stderr_relay_add(StderrRelay *relay, const char *bytes, size_t count);
/* Takes a line that the bot has not ended as complete. */
void stderr_relay_finish(StderrRelay *relay);
