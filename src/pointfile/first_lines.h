/* The first lines of a file, kept so that its layout can be worked out before any row is read. */
#pragma once

#include "pointfile/clean_line.h"
#include "pointfile/table/field.h"

/* Comments do not count toward the first limit, and empty lines toward neither. */
#define MOST_FIRST_LINES 200
#define MOST_FIRST_MIB 16

/* How a line looks under the separator that suits it best. */
typedef struct {
    char separator;
    size_t width, numbers, words; /* the rest of the fields are empty */
    uint64_t pattern;             /* a hash of which fields are the numbers */
} LineForm;

typedef struct {
    char *text; /* of a CleanLine */
    size_t number;
    const char *comment; /* as from clean_line_comment() */
    LineForm form;       /* zero for a comment */
} KeptLine;

/* Starts zeroed. */
typedef struct {
    KeptLine *lines;
    size_t count, capacity;
    size_t uncommented[MOST_FIRST_LINES], uncommented_count; /* places in `lines` */
    Fields fields;                                           /* of the line that was split last */
} FirstLines;

bool first_lines_read(FirstLines *top, Source *source, Error *error);
void first_lines_clear(FirstLines *top);

/* The result lasts until the next call. */
const Fields *first_lines_split(FirstLines *top, size_t line, char separator);
/* The same for the words of line `place`, where comments do not count. Past the last, none. */
const Fields *first_lines_words(FirstLines *top, size_t place);
/* Among the lines from `first` on, the earliest with the commonest form that has a number in it.
 * `top->count` if there is none. */
size_t first_lines_typical_row(const FirstLines *top, size_t first);
/* Whether there are two lines or more from `first` on, and nearly all have a decimal point. */
bool first_lines_have_decimals(const FirstLines *top, size_t first);
