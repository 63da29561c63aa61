/* How a file is laid out: where its rows begin, what parts their fields, and what stands above. */
#pragma once

#include "pointfile/first_lines.h"
#include "pointfile/notes.h"
#include "pointfile/table/column_names.h"

/* Starts zeroed. It points into the FirstLines. */
typedef struct {
    char separator;
    size_t width;       /* fields in a row */
    size_t first_row;   /* among the first lines */
    size_t least_width; /* if not 0, a row may have any width from this up */
    Fields header;      /* empty if there is none */
    /* Numbers of lines in the file, or 0. */
    size_t header_line, width_line, count_line;
    size_t count; /* of points, as the file announces it */
    bool count_may_be_point;
} RowLayout;
