/* The lines of a text file, as UTF-8, whichever system saved it. */
#pragma once

#include <stdio.h>

#include "base/error.h"

typedef enum { LINES_UTF8, LINES_UTF16_LITTLE, LINES_UTF16_BIG } LinesEncoding;

/* Starts zeroed but for `stream`. */
typedef struct {
    FILE *stream;
    char *text; /* the current line, without its ending; it holds no NUL but the last */
    size_t length, capacity;
    size_t number; /* counted from 1 */
    bool at_end;   /* the file ended where a line break would have been */
    bool after_return;
    LinesEncoding encoding;
} Lines;

/* Reads the next line, which is empty if the file has just ended. Not to be called `at_end`. */
bool lines_next(Lines *lines, Error *error);
bool lines_is_blank(const Lines *lines);
void lines_clear(Lines *lines);
