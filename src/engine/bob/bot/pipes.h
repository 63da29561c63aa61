/* The three pipes to a running bot, with their buffers. Only pipes_exchange() ever waits. */
#pragma once

#include <stddef.h>

#include "engine/bob/bot/supervisor.h"

/* Hands a bot's standard error to `show` as lines of plain text. Starts zeroed but for that, which
 * may be NULL. */
typedef struct {
    void (*show)(const char *line);
    char line[4096]; /* so far; a longer one is broken */
    size_t length;
    size_t shown;        /* bytes, since the bot last responded */
    char last_line[200]; /* the last line that was not indented, as the frames of a trace are */
    char line_before[200];
} StderrRelay;

void stderr_relay_add(StderrRelay *relay, const char *bytes, size_t count);
/* Takes a line that the bot has not ended as complete. */
void stderr_relay_finish(StderrRelay *relay);

/* The size of each buffer, and so the limit on a response: 128 bytes a coordinate at the least. */
#define PIPES_BUFFER_KIB 64
#define PIPES_BUFFER_BYTES (PIPES_BUFFER_KIB << 10)

/* A descriptor is -1 once closed. */
typedef struct {
    Supervisor supervisor;
    int to_bot, from_bot, from_stderr;
    int bots_input; /* the bot's own end: while we hold it too, no write can raise SIGPIPE */
    char outgoing[PIPES_BUFFER_BYTES], incoming[PIPES_BUFFER_BYTES];
    size_t outgoing_length, incoming_length;
    StderrRelay relay;
    bool ended; /* the bot has, and all that it wrote has been read */
    BotExit exit;
} Pipes;

/* Needs pipes_close() even if it fails. */
bool pipes_open(Pipes *pipes, const char *script, void (*show_stderr)(const char *), Error *error);
/* Ends the bot's processes too. */
void pipes_close(Pipes *pipes);
void pipes_close_input(Pipes *pipes);

/* Moves whatever bytes can move, after waiting up to `seconds` for some. */
void pipes_exchange(Pipes *pipes, double seconds);
/* How many bytes the bot has yet to read, `outgoing` included. */
size_t pipes_unread(const Pipes *pipes);
