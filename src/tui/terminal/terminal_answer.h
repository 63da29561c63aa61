/* What a terminal says in reply to a question. decoder.c finds where an answer ends. */
#pragma once

#include <stdbool.h>

typedef enum {
    ANSWER_NONE,          /* malformed, a refusal, or not to a question of ours */
    ANSWER_IDENTITY,      /* DA1; `yes` if it lists sixel */
    ANSWER_BACKGROUND,    /* OSC 11; `yes` if it is light */
    ANSWER_KITTY,         /* `yes` if it took the test image */
    ANSWER_CELL_SIZE,     /* CSI 16 t */
    ANSWER_SIXEL_COLOURS, /* XTSMGRAPHICS; `yes` if there are 256 or more */
    ANSWER_SIXEL_SIZE,    /* XTSMGRAPHICS; of the largest image */
    ANSWER_PIXEL_MOUSE,   /* DECRQM; `yes` if mode 1016 can be set */
} TerminalAnswerKind;

typedef struct {
    TerminalAnswerKind kind;
    bool yes;
    int width, height; /* in pixels */
} TerminalAnswer;

#define SEQUENCE_NUMBERS 32

/* The parts of ESC [ ? 1 ; 2 c */
typedef struct {
    char marker; /* '?' or '<', for instance; 0 if there is none */
    int numbers[SEQUENCE_NUMBERS];
    char last;
} ControlSequence;

TerminalAnswer terminal_answer_of_sequence(const ControlSequence *sequence);
/* `text` follows the ESC, and runs on to the terminator. */
TerminalAnswer terminal_answer_of_string(const char *text);
