/* Numbers in cells, with a decimal point or a decimal comma. */
#pragma once

#include "base/error.h"
#include "geometry/coord.h"
#include "pointfile/cells.h"

/* Whatever its size. */
bool cell_is_number(Cell cell);
/* A number, or what stands where one went wrong: "1.5x", "NaN", "#N/A". */
bool cell_resembles_number(Cell cell);
/* Digits alone. */
bool cell_read_count(Cell cell, size_t *count);

/* What the coordinates of one file have shown so far. Starts zeroed. */
typedef struct {
    size_t point_line, comma_line; /* where each decimal mark was first seen, or 0 */
    bool comma_is_decimal;         /* beyond doubt: it cannot be grouping thousands */
    Excerpt first_comma;
    size_t rounded;
} Notation;

/* A file keeps to one decimal mark, since the other one then groups thousands. */
bool notation_read(Notation *notation, Cell cell, size_t line, Coord *out, Error *error);
/* At the end: fails if every comma was like the one in "1,234". */
bool notation_is_settled(const Notation *notation, Error *error);
