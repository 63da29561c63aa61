/* Finding the line that names the columns. Each search leaves its cells in the layout's header. */
#pragma once

#include "pointfile/survey.h"

/* Whether some separator makes the text name the coordinates. */
bool header_try(Survey *survey, const char *text);
/* The first line that does, down to the typical row; or NO_LINE. */
size_t header_find_by_names(Survey *survey);
/* The nearest line above the first row with a word for each column; or NO_LINE. */
size_t header_find_by_width(Survey *survey);

/* R writes its row names in quotes, and nothing above them: this makes room for that column. */
void header_add_row_names(Cells *header, const Cells *row);
