/* A line as a programmer would have typed it: valid UTF-8, with the minus signs, spaces and quotes
 * of word processors turned into ASCII. Bytes that are not UTF-8 are read as Windows-1252. */
#pragma once

#include "base/source.h"

/* Starts zeroed. */
typedef struct {
    char *text; /* ends with NUL */
    size_t capacity;
} PlainLine;

bool plain_line_set(PlainLine *plain, const Line *line, Error *error);
void plain_line_clear(PlainLine *plain);
