/* The first lines of a file, kept so that its layout can be worked out before any row is read. */
#pragma once

#include "base/source.h"
#include "pointfile/cells.h"

/* Comments do not count toward the first limit, and empty lines toward neither. */
#define HEAD_LINES 200
#define HEAD_MAX_MIB 16

/* How a line looks under the separator that suits it best. */
typedef struct {
    char separator;
    size_t width, numbers, words; /* the rest of the cells are empty */
    uint64_t pattern;             /* a hash of which cells are the numbers */
} Shape;

typedef struct {
    char *text; /* plain */
    size_t number;
    const char *comment; /* as from line_comment() */
    Shape shape;         /* zero for a comment */
} HeadLine;

/* Starts zeroed. */
typedef struct {
    HeadLine *lines;
    size_t count, capacity;
    Cells cells; /* of the line that was split last */
} Head;

bool head_read(Head *head, Source *source, Error *error);
void head_clear(Head *head);

/* The result lasts until the next call. */
const Cells *head_split(Head *head, size_t line, char separator);
/* Among the lines from `first` on, the earliest with the commonest shape that has a number in it.
 * `head->count` if there is none. */
size_t head_typical_row(const Head *head, size_t first);
