/* Text without a font at hand: its formulas, its width and its line breaks. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    TEXT_TITLE,   /* bold, and taken literally */
    TEXT_CAPTION, /* "p12" and "q" are variables */
    TEXT_LABEL,   /* so is "a" */
} TextKind;

/* Part of a string of UTF-8. */
typedef struct {
    const char *start, *end;
    TextKind kind;
    double size;
} Text;

Text typeset_text(const char *string, TextKind kind, double size);

/* One character, or one variable with its index. What is unprintable has become '?'. */
typedef struct {
    uint32_t character;
    bool variable;
    const char *index;
    int index_length;
} Glyph;

#define INDEX_SCALE 0.7

/* Reads the glyph at `*cursor`, which starts as `text.start`. False at the end. */
bool typeset_next(Text text, const char **cursor, Glyph *glyph);

/* An estimate, on the wide side for the usual serif fonts. */
double typeset_width(Text text);

/* Takes a line off the front of `rest`, between words if it can. False once nothing is left. */
bool typeset_take_line(Text *rest, double width, Text *line);
size_t typeset_count_lines(Text text, double width);
/* A narrower width that takes no more lines, so that no word is left alone on the last. */
double typeset_even_width(Text text, double width);
