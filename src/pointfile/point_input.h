/* What the readers of all formats share: the lines of the file, and the way from a row to a point.
 */
#pragma once

#include "pointfile/table/row_reader.h"

typedef struct {
    ColumnChoice columns;
    bool skip_empty;  /* rows with no coordinates are counted, and are no error */
    const char *path; /* only its extension is used; may be NULL */
} PointOptions;

/* What reading on has given. */
typedef enum { READ_FAILED, READ_POINT, READ_NO_POINT, READ_END } ReadResult;
#define READ_FAIL(error, ...) (error_set(error, __VA_ARGS__), READ_FAILED)

/* Starts zeroed, but for the first three. */
typedef struct {
    const PointOptions *options;
    Notes *notes;
    Source *source;
    FirstLines top;
    size_t next_kept; /* the first line of `top` that has not been handed out */
    CleanLine clean;
    const char *text; /* the present line; NULL at the end */
    size_t line;      /* its number, and so that of the last point */
    bool held;        /* set this to be given the present line once more */
    RowLayout layout;
    Columns columns;
    RowReader rows;
    size_t row_count, empty_rows, first_empty_line; /* the first includes the second */
} PointInput;

bool point_input_has_extension(const PointInput *input, const char *extension);

/* Moves to the next line that is neither empty nor a comment, and leaves its words in `*words`
 * until the next use of `top`. At the end there are none. */
bool point_input_next_line(PointInput *input, const Fields **words, Error *error);

/* For rows of `width` words. `names` may be NULL, and must outlive the input. */
void point_input_set_layout(PointInput *input, size_t width, const char *names);
/* The user's choice if there is one, else `count` columns from `first`. With a `count` of 0 they
 * are found by their names. */
bool point_input_set_columns(PointInput *input, size_t first, size_t count, Error *error);

/* From the fields in `rows`. */
ReadResult point_input_convert(PointInput *input, Coord *point, Error *error);
/* From the present line. */
ReadResult point_input_read_row(PointInput *input, Coord *point, Error *error);
/* From the next line. It has the form of a PointFormat's `next`, and ignores `state`. */
ReadResult point_input_next_row(PointInput *input, void *state, Coord *point, Error *error);
/* The same, until there have been as many rows as the layout announces. */
ReadResult point_input_next_counted_row(PointInput *input, Coord *point, Error *error);
/* Counts a row with no coordinates, or refuses it. The error must already say where and why. */
ReadResult point_input_skip_empty(PointInput *input, Error *error);
/* Fails, since the present line is one more row than the layout announces. */
ReadResult point_input_refuse_extra_row(const PointInput *input, Error *error);
