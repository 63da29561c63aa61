/* From one row of a file to its point. */
#pragma once

#include "pointfile/columns.h"
#include "pointfile/number.h"

typedef struct {
    const Layout *layout;
    const Columns *columns;
    Notation notation;
    Cells cells; /* of the last row that row_read() was given */
} RowReader;

/* A short cut for a line of bare numbers, straight from the Source. After a false, row_read() has
 * the last word; after a true it would have given the same point. */
bool row_read_quickly(RowReader *reader, const Line *line, Coord *point);
/* `text` is plain, and neither empty nor a comment. */
bool row_read(RowReader *reader, const char *text, size_t line, Coord *point, Error *error);

/* Whether a comment would be a whole row if its sign were part of a name, as in "#1,2,3". */
bool row_hides_in_comment(RowReader *reader, const char *text);
/* Whether the last row read has a name like "Total". */
bool row_is_summary(const RowReader *reader);
