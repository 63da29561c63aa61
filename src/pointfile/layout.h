/* How a file is laid out: where its rows begin, what parts their cells, and what stands above. */
#pragma once

#include "pointfile/head.h"
#include "pointfile/names.h"
#include "pointfile/notes.h"

/* Starts zeroed. It points into the Head. */
typedef struct {
    char separator;
    size_t width;     /* cells in a row */
    size_t first_row; /* among the lines of the Head */
    bool tsplib;
    Cells header; /* empty if there is none */
    /* Numbers of lines in the file, or 0. */
    size_t header_line, width_line, count_line;
    size_t count; /* of points, as the file announces it */
} Layout;

bool layout_find(Layout *layout, Head *head, const ColumnChoice *choice, Notes *notes,
                 Error *error);
