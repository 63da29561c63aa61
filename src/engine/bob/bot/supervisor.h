/* A process that is the parent of a bot, so that nothing the bot started runs on after we end.
 *
 * We may be killed before we can end them, so the supervisor does it: when the bot exits, or our
 * end of the socket closes for any reason, it kills all of the bot's processes and exits itself. */
#pragma once

#include <sys/types.h>

#include "base/error.h"

typedef struct {
    pid_t pid;  /* 0 if there is no supervisor */
    int socket; /* becomes readable once the bot has ended */
} Supervisor;

typedef struct {
    int signal; /* that killed the shell, or 0 */
    int code;   /* if there was no signal */
} BotExit;

/* Runs `script` through sh -c, with `streams` for its standard ones and no other file open, no
 * terminal, and every signal unblocked and at its default. Safe in any thread. */
bool supervisor_start(Supervisor *supervisor, const char *script, const int streams[3],
                      Error *error);
/* The socket must be readable. */
BotExit supervisor_read_exit(const Supervisor *supervisor);
/* Returns once the bot's processes are gone. Safe on a zeroed Supervisor. */
void supervisor_stop(Supervisor *supervisor);
