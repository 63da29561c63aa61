/* The three pipes to a running bot, with their buffers. Only pipes_exchange() ever waits. */
#pragma once

#include "engine/bob/bot/stderr_relay.h"
#include "engine/bob/bot/supervisor.h"

/* The size of each buffer, and so the limit on an answer: 128 bytes a coordinate at the least. */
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
