/* Which columns hold the coordinates. */
#pragma once

#include "pointfile/table/row_layout.h"

/* Starts zeroed. */
typedef struct {
    int dim;
    size_t of_axis[MAX_DIM]; /* counted from 0 */
    bool chosen;             /* by the user */
    bool guessed;            /* taken only because they hold numbers */
    bool degrees;            /* as the file says, apart from their names */
} Columns;

bool columns_add(Columns *columns, const RowLayout *layout, size_t column, Error *error);
/* The user's choice, or else those that the header names as axes. There may be none. */
bool columns_take_named(Columns *columns, const RowLayout *layout, const ColumnChoice *choice,
                        Error *error);
/* Those that hold numbers in the first rows, unless the header names them as labels. */
bool columns_take_numeric(Columns *columns, const RowLayout *layout, FirstLines *top, Error *error);

/* Notes which they are, unless they are simply all. Fails if there are none. */
bool columns_announce(const Columns *columns, const RowLayout *layout, Notes *notes, Error *error);
void columns_note_degrees(Notes *notes);

/* "2", or "2 (x)" under a header. */
Phrase columns_phrase(const RowLayout *layout, size_t column);
