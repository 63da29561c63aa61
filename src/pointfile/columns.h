/* Which columns hold the coordinates. */
#pragma once

#include "pointfile/row_layout.h"

/* Starts zeroed. */
typedef struct {
    int dim;
    size_t of_axis[MAX_DIM]; /* counted from 0 */
    bool chosen;             /* by the user */
} Columns;

/* Notes which they are, unless they are simply all. */
bool columns_find(Columns *columns, const RowLayout *layout, FirstLines *top,
                  const ColumnChoice *choice, Notes *notes, Error *error);

/* "2", or "2 (x)" under a header. */
Phrase columns_phrase(const RowLayout *layout, size_t column);
