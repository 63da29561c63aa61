/* Finding the line that names the columns. Each search leaves its fields in the layout's header. */
#pragma once

#include "pointfile/table/row_layout.h"

#define NO_LINE SIZE_MAX

/* What is known while a layout is being found. Lines are places among the first lines. */
typedef struct {
    RowLayout *layout;
    FirstLines *top;
    const ColumnChoice *choice;
    size_t typical; /* the row that other lines are compared with */
    LineForm form;  /* of that row */
    bool is_number[MAX_COLUMNS];
    size_t header, count;
} LayoutSearch;

/* Whether some separator makes the text name the coordinates. */
bool header_row_try(LayoutSearch *search, const char *text);
/* The first line that does, down to the typical row; or NO_LINE. */
size_t header_row_find_by_names(LayoutSearch *search);
/* The nearest line above the first row with a word for each column; or NO_LINE. */
size_t header_row_find_by_width(LayoutSearch *search);

/* R writes a name before each row, and nothing above them: this makes room for that column. */
void header_row_add_names(LayoutSearch *search);
