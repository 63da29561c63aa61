/* What to tell a student whose bot gave no answer. */
#pragma once

#include "base/error.h"

/* What a bot was found doing when its time ran out. */
typedef enum {
    SILENCE_BUSY,
    SILENCE_WAITING, /* for more input */
    SILENCE_NOT_READING,
    SILENCE_LINE_UNENDED,
    SILENCE_OUTPUT_CLOSED,
} Silence;

void failure_of_silence(Silence silence, double timeout, Error *error);
/* `status` is from waitpid(). */
void failure_of_exit(int status, Error *error);
/* A full buffer holds either lines that nobody asked for, or no line at all. */
void failure_of_flood(bool has_lines, Error *error);
