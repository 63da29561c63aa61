/* A line as a programmer would have typed it: valid UTF-8, with the minus signs, spaces and quotes
 * of word processors turned into ASCII. Bytes that are not UTF-8 are read as Windows-1252. */
#pragma once

#include "base/source.h"

/* Starts zeroed. */
typedef struct {
    char *text; /* ends with NUL */
    size_t capacity;
    iconv_t windows_1252; /* opened when it is first needed */
} CleanLine;

bool clean_line_set(CleanLine *clean, const Line *line, Error *error);
void clean_line_clear(CleanLine *clean);

/* Nothing but blanks and punctuation, as a spreadsheet saves an empty row. */
bool clean_line_is_empty(const char *line);
/* Such as "-----", under a header. */
bool clean_line_is_underline(const char *line);
/* The text after the comment sign, or NULL if the line is no comment. */
const char *clean_line_comment(const char *line);
