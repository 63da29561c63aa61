/* The words that a session gives back: paragraphs that say what they are, and not how they look. */
#pragma once

#include "course/lesson/slide.h"

/* Text between two of these is emphasised, as in a lesson's paragraphs. */
#define STRONG(text) "\001" text "\001"

typedef enum {
    TONE_PLAIN,
    TONE_HEADING,
    TONE_QUIET,
    TONE_GOOD,
    TONE_BAD,
    TONE_PENDING,      /* about the uncovered point */
    TONE_CONSTRUCTION, /* about Alice's construction */
} Tone;

typedef struct {
    Tone tone;
    bool formula;     /* it is set apart; one that is false has TONE_BAD */
    bool attached;    /* no blank line comes before it */
    bool dispensable; /* it may be left out where there is no room for what follows */
    size_t option;    /* if it is one of a choice, its number, from 1 */
    char text[2000];
} PassagePart;

typedef struct {
    size_t count;
    PassagePart parts[48];
} Passage;

/* Adds a paragraph, unless it is empty or there is no room. The part returned is never NULL. */
PassagePart *passage_add(Passage *passage, Tone tone, const char *format, ...) PRINTF_LIKE(3);
