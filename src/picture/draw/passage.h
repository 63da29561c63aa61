/* Paragraphs that say what they are, and not how they look. Lessons, screens and slides share them.
 *
 * Control bytes cut a text into runs. Text from users is cleaned, so it never holds one. */
#pragma once

#include "base/text.h"
#include "picture/draw/ink.h"
#include "picture/scene/scene.h"

enum {
    RUN_STRONG = '\001', /* turns emphasis on or off */
    RUN_INK = '\002',    /* the next byte is RUN_ZERO plus an Ink; INK_TEXT is the paragraph's */
    RUN_ACTION = '\003', /* the next byte is RUN_ZERO plus an action, which the front end names */
    RUN_RAISED = '\004', /* starts or ends an exponent */
    RUN_ZERO = '!',
};
#define STRONG(text) "\001" text "\001"

typedef enum {
    TONE_PLAIN,
    TONE_HEADING,
    TONE_QUIET,
    TONE_GOOD,
    TONE_BAD,
    TONE_PENDING,      /* about the uncovered point */
    TONE_CONSTRUCTION, /* about Alice's construction; a hint */
} Tone;

typedef struct {
    Tone tone;
    bool formula;     /* it stands on a line of its own */
    bool refuted;     /* one of its comparisons is false for these numbers */
    bool attached;    /* no blank line comes before it */
    bool dispensable; /* it may be left out where room is short */
    size_t line;      /* where it starts in a lesson's file */
    char text[2000];
} Paragraph;

typedef struct {
    size_t count;
    Paragraph paragraphs[48];
} Passage;

/* Adds a paragraph, unless it is empty or there is no room. The one returned is never NULL. */
Paragraph *passage_add(Passage *passage, Tone tone, const char *format, ...) PRINTF_LIKE(3);
/* Adds words in a colour of their own. */
void paragraph_append(Paragraph *paragraph, Ink ink, const char *format, ...) PRINTF_LIKE(3);
Ink paragraph_ink(const Paragraph *paragraph);

/* Gives each name in the text, such as p3, D2 or q, the colour of its label in the scene. */
void paragraph_colour_names(Paragraph *paragraph, const Scene *scene);

/* A stretch of a paragraph that has one look. */
typedef struct {
    const char *start, *end;
    bool strong, raised;
    Ink ink;
    int action; /* if it is not 0, the run has no text and stands for that action */
} Run;

/* for (Run run = {0}; paragraph_next_run(paragraph, &run);) */
bool paragraph_next_run(const Paragraph *paragraph, Run *run);
