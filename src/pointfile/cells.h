/* A plain line cut into cells. Quotes, the brackets of "(x, y)" and a closing comment go. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define MAX_COLUMNS 4096

/* As a separator, it stands for any run of spaces and tabs. */
#define BLANKS ' '

/* A view into the line, without the blanks around it. */
typedef struct {
    const char *text;
    size_t length;
    bool quoted;
} Cell;

typedef enum { CELLS_WHOLE, CELLS_OPEN_QUOTE, CELLS_TOO_MANY } CellsFault;

typedef struct {
    size_t count;
    size_t width; /* `count`, less the empty cells at the end */
    CellsFault fault;
    Cell items[MAX_COLUMNS];
} Cells;

void cells_split(Cells *cells, const char *line, char separator);
/* Empty past the last. */
Cell cells_at(const Cells *cells, size_t column);

Cell cell_trimmed(const char *start, const char *end);
/* Both ignore letter case. `words` ends with NULL. */
bool cell_equals(Cell cell, Cell other);
bool cell_is_among(Cell cell, const char *const *words);

/* Its start, safe to print, for use within one printf call. */
typedef struct {
    char text[48];
} Excerpt;
Excerpt cell_excerpt(Cell cell);
Excerpt line_excerpt(const char *line);

/* Nothing but blanks and punctuation, as a spreadsheet saves an empty row. */
bool line_is_empty(const char *line);
/* Such as "-----", under a header. */
bool line_is_underline(const char *line);
/* The text after the comment sign, or NULL if the line is no comment. */
const char *line_comment(const char *line);

static inline bool is_blank(char character)
{
    return character == ' ' || character == '\t';
}
