/* What only the end of a table can settle, such as whether its first line counts the rest. A stream
 * cannot wait for that, so the points are handed out and the verdict comes last. */
#pragma once

#include "pointfile/point_input.h"

typedef struct {
    size_t first_line, first_counts[2]; /* the first row, and the counts that it may announce */
    bool first_is_odd;                  /* it has whole numbers, and the next rows have decimals */
    size_t total_line;                  /* of the last row, if that is named like "Total" */
    size_t hidden_rows, hidden_line;    /* comments that look like rows, and the first of them */
} EndChecks;

/* Looks at the first row. */
EndChecks end_checks_begin(const RowLayout *layout, FirstLines *top, Notes *notes);
bool end_checks_run(const EndChecks *checks, const PointInput *input, Error *error);
