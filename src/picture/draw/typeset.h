/* Text without a font at hand: its formulas, and a guess at its width. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    TEXT_TITLE,   /* taken literally */
    TEXT_CAPTION, /* "p12" and "q" are variables */
    TEXT_LABEL,   /* so is "a" */
} TextKind;

/* Part of a string of UTF-8. */
typedef struct {
    const char *start, *end;
    TextKind kind;
    double size;
    bool bold;
} Text;

/* A title starts out bold. */
Text typeset_text(const char *string, TextKind kind, double size);

/* One character, or one variable with its index. What is unprintable has become '?'. */
typedef struct {
    uint32_t character;
    bool variable;
    const char *index;
    int index_length;
} Glyph;

/* In sizes of the text. */
#define INDEX_SCALE 0.7
#define INDEX_DROP 0.2
#define HALO_WIDTH 0.22
#define BASELINE_TO_MIDDLE 0.3

/* Reads the glyph at `*cursor`, which starts as `text.start`. False at the end. */
bool typeset_next(Text text, const char **cursor, Glyph *glyph);

/* Whether the character there is a letter or a digit. */
bool typeset_joins_word(const char *at);

/* An estimate, on the wide side for the usual fonts. */
double typeset_width(Text text);
