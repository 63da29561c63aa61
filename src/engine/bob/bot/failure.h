/* What to tell a student whose bot gave no answer. */
#pragma once

#include "engine/bob/bot/stderr_relay.h"
#include "engine/bob/bot/supervisor.h"

/* What a bot was found doing when its time ran out. */
typedef enum {
    SILENCE_BUSY,
    SILENCE_WAITING, /* for more input */
    SILENCE_NOT_READING,
    SILENCE_LINE_UNENDED,
    SILENCE_OUTPUT_CLOSED,
} Silence;

void failure_of_silence(Silence silence, double timeout, Error *error);
/* If the relay's last line is the shell's report of a crash, the line before takes its place. */
void failure_of_exit(BotExit end, StderrRelay *relay, Error *error);
/* A full buffer holds either lines that nobody asked for, or no line at all. */
void failure_of_flood(bool has_lines, Error *error);
