/* The process's signals while the terminal is open. A handler only takes a note and writes to a
 * pipe; the work is done by whoever was waiting on that pipe. */
#pragma once

#include "base/error.h"

/* A signal that the process was told to ignore stays ignored. */
bool signals_catch(Error *error);
void signals_release(void);

/* The pipe can be read from a signal or a signals_wake(), in any thread, until signals_drain(). */
int signals_descriptor(void);
void signals_wake(void);
void signals_drain(void);

/* The first signal that asked the program to end, or 0. */
int signals_quit(void);
/* Whether SIGTSTP, SIGCONT or SIGWINCH has come since the last time of asking. */
bool signals_take(int number);

/* Stops the process as Ctrl-Z would have, and returns when it is continued. */
void signals_suspend(void);
