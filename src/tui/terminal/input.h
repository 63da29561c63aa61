/* Reads the terminal one message at a time. It never reads ahead, so what is typed after the key
 * that quits is left for the shell. */
#pragma once

#include "tui/terminal/decoder.h"

/* Starts as all zero. */
typedef struct {
    char bytes[SEQUENCE_LIMIT + 1];
    size_t count;
    double last_byte_at;
    bool paused; /* nothing came straight after the ESC that is in `bytes` */
    bool closed; /* the terminal has gone */
} Input;

/* The next message. It is incomplete if the deadline (of clock_seconds()) came first, a signal
 * arrived, the descriptor `wake` can be read, or the terminal has gone. While a report is due, the
 * rest of a sequence is awaited for longer. */
Message input_read(Input *input, int wake, double deadline, bool report_due);
