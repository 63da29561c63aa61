/* EndChecks about a file that only its end can settle, such as whether its first line counts the
 * rest. A stream cannot wait for that, so the points are handed out and the verdict comes last. */
#pragma once

#include "pointfile/columns.h"

typedef struct {
    size_t points;
    size_t first_line, first_as_count; /* the first row, and the count that it would announce */
    size_t last_line, summary_line;    /* the last row, and the last one named like "Total" */
    size_t hidden_rows, hidden_line;   /* comments that look like rows, and the first of them */
} EndChecks;

/* Looks at the first row. */
EndChecks end_checks_begin(const RowLayout *layout, FirstLines *top, Notes *notes);
bool end_checks_run(const EndChecks *checks, const RowLayout *layout, const Columns *columns,
                    Notes *notes, Error *error);
