/* A bot's standard error: passed on to ours as plain text, or only remembered. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Starts zeroed but for `hidden`. */
typedef struct {
    bool hidden;
    char line[4096]; /* so far; a longer one is broken */
    size_t length;
    size_t shown;         /* bytes, since the bot last answered */
    char last_words[200]; /* the last line that was not indented, as the frames of a trace are */
} StderrRelay;

void stderr_relay_add(StderrRelay *relay, const char *bytes, size_t count);
/* Takes a line that the bot has not ended as whole. */
void stderr_relay_finish(StderrRelay *relay);
