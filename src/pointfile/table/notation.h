/* Numbers in fields, with a decimal point or a decimal comma. */
#pragma once

#include "base/error.h"
#include "engine/geometry/coord.h"
#include "pointfile/table/field.h"

/* Whatever its size. */
bool notation_is_number(Field field);
/* Empty, or a word for a missing value: "NA", "null". */
bool notation_is_missing(Field field);
/* A number, or what stands where one went wrong: "1.5x", "NaN", "#N/A". */
bool notation_resembles_number(Field field);
/* Digits alone. */
bool notation_read_count(Field field, size_t *count);
/* Reads up to `most` of them from the start of a row, and returns how many there were. */
size_t notation_read_counts(const Fields *fields, size_t *counts, size_t most);

/* What the coordinates of one file have shown so far. Starts zeroed. */
typedef struct {
    size_t point_line, comma_line; /* where each decimal mark was first seen, or 0 */
    bool comma_is_decimal;         /* beyond doubt: it cannot be grouping thousands */
    Excerpt first_comma;
    size_t rounded;
} Notation;

/* A file keeps to one decimal mark, since the other one then groups thousands. */
bool notation_read(Notation *notation, Field field, size_t line, Coord *out, Error *error);
/* At the end: fails if every comma was like the one in "1,234". */
bool notation_is_settled(const Notation *notation, Error *error);
