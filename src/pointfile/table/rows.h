/* From the rows of a table to points: which columns hold the coordinates, and reading them. */
#pragma once

#include "pointfile/point_input.h"

/* The user's choice of columns; else those that the header names as axes; else the `numeric` ones.
 * It notes which they are, unless they are simply all, and fails if there are none. */
bool rows_choose_columns(PointInput *input, const bool numeric[MAX_COLUMNS]);
/* The same where the format says which they are: `count` columns from `first`. */
bool rows_set_columns(PointInput *input, size_t first, size_t count);
void rows_note_degrees(PointInput *input);

/* Whether `fields` has the width of a row. Empty ones at its end are neither missed nor in the way.
 */
bool rows_fit(const PointInput *input);
/* From `text` into `fields`. */
void rows_split(PointInput *input);
/* Each says whether the `fields` gave a point. The first also checks their number. */
bool rows_read(PointInput *input, Coord *point);
bool rows_convert(PointInput *input, Coord *point);
/* Counts a row with no coordinates, or refuses it for that `reason`. Returns false. */
bool rows_skip_empty(PointInput *input, const char *reason);
