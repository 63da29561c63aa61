/* Works out the layout of a table from its first lines. */
#pragma once

#include "pointfile/table/row_layout.h"

bool layout_search_run(RowLayout *layout, FirstLines *top, const ColumnChoice *choice, Notes *notes,
                       Error *error);
