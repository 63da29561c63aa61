/* Turns the bytes that a terminal sends into events.
 *
 * getch() knows only the sequences that terminfo lists for $TERM. That leaves out Shift-arrows and
 * wide mouse reports under screen, and the answers to our questions everywhere. So the ECMA-48
 * forms are read here, whatever $TERM says. */
#pragma once

#include <stddef.h>

#include "tui/terminal/event.h"
#include "tui/terminal/terminal_answer.h"

#define ESC "\033"
/* No sequence that means something to us is longer. */
#define SEQUENCE_LIMIT 128

typedef enum {
    MESSAGE_INCOMPLETE, /* more bytes are needed */
    MESSAGE_IGNORED,
    MESSAGE_EVENT, /* the mouse's place is as reported, less 1: maybe in pixels, maybe negative */
    MESSAGE_ANSWER,
} MessageKind;

typedef struct {
    MessageKind kind;
    size_t length; /* the bytes that it took */
    Event event;
    TerminalAnswer answer;
} Message;

/* The first message in `count` bytes, at least one, which a NUL follows. If they are `final`,
 * nothing more is coming and the message is never incomplete. */
Message decode_message(const char *bytes, size_t count, bool final);
