/* From one row of a file to its point. */
#pragma once

#include "pointfile/table/columns.h"
#include "pointfile/table/notation.h"

typedef struct {
    const RowLayout *layout;
    const Columns *columns;
    Notation notation;
    Fields fields; /* of the last row that was split */
} RowReader;

/* A quick way for a line of bare numbers, straight from the Source. After a false, the line must be
 * split and converted; after a true, that would have given the same point. */
bool row_reader_read_quickly(RowReader *reader, const Line *line, Coord *point);
/* `text` is from a CleanLine, and neither empty nor a comment. */
bool row_reader_split(RowReader *reader, const char *text, size_t line, Error *error);
/* Takes the point from the fields. */
bool row_reader_convert(RowReader *reader, size_t line, Coord *point, Error *error);

/* Whether a comment would be a whole row if its sign were part of a name, as in "#1,2,3". */
bool row_reader_fits_comment(RowReader *reader, const char *text);
/* Whether the last row read has a name like "Total". */
bool row_reader_saw_total(const RowReader *reader);
/* Whether every one of its coordinates is missing. */
bool row_reader_saw_no_coordinates(const RowReader *reader);
