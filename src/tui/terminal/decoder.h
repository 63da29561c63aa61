/* Turns the bytes that a terminal sends into events.
 *
 * getch() knows only the sequences that terminfo lists for $TERM. That leaves out Shift-arrows and
 * wide mouse reports under screen, and the reports that we ask for everywhere. So the ECMA-48
 * forms are read here, whatever $TERM says. */
#pragma once

#include <stddef.h>

#include "tui/terminal/event.h"

#define ESC "\033"
/* No sequence that means something to us is longer. */
#define SEQUENCE_LIMIT 128
#define TERMINAL_NAME_SIZE 16

/* What a terminal tells about itself, when we ask. */
typedef enum {
    REPORT_NONE,          /* malformed, a refusal, or not one that we asked for */
    REPORT_IDENTITY,      /* DA1; `yes` if it lists sixel */
    REPORT_NAME,          /* XTVERSION */
    REPORT_BACKGROUND,    /* OSC 11; `yes` if it is light */
    REPORT_KITTY,         /* `yes` if it took the test image */
    REPORT_CELL_SIZE,     /* CSI 16 t */
    REPORT_WINDOW_SIZE,   /* CSI 14 t */
    REPORT_SIXEL_COLOURS, /* XTSMGRAPHICS; `yes` if there are 256 or more */
    REPORT_SIXEL_SIZE,    /* XTSMGRAPHICS; of the largest image */
    REPORT_SIXEL_CORNER,  /* DECRQM; `yes` if mode 80 (DECSDM) puts images in the top corner */
    REPORT_PIXEL_MOUSE,   /* DECRQM; `yes` if mode 1016 can be set */
} TerminalReportKind;

typedef struct {
    TerminalReportKind kind;
    bool yes;
    int width, height;             /* in pixels */
    char name[TERMINAL_NAME_SIZE]; /* its start, such as "XTerm(379)" */
} TerminalReport;

typedef enum {
    MESSAGE_INCOMPLETE, /* more bytes are needed */
    MESSAGE_IGNORED,
    MESSAGE_EVENT, /* the mouse's place is as reported, less 1: maybe in pixels, maybe negative */
    MESSAGE_REPORT,
} MessageKind;

typedef struct {
    MessageKind kind;
    size_t length; /* the bytes that it took */
    Event event;
    TerminalReport report;
} Message;

/* The first message in `count` bytes, at least one, which a NUL follows. If they are `final`,
 * nothing more is coming and the message is never incomplete. */
Message decode_message(const char *bytes, size_t count, bool final);
