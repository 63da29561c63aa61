/* Which columns hold the coordinates. */
#pragma once

#include "pointfile/layout.h"

/* Starts zeroed. */
typedef struct {
    int dim;
    size_t of_axis[MAX_DIM]; /* counted from 0 */
    bool chosen;             /* by the user */
} Columns;

/* Notes which they are, unless they are simply all. */
bool columns_find(Columns *columns, const Layout *layout, Head *head, const ColumnChoice *choice,
                  Notes *notes, Error *error);

/* "2", or "2 (x)" under a header. */
Phrase column_phrase(const Layout *layout, size_t column);
