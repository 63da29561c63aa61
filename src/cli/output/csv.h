/* Results for a spreadsheet: the objects of json_line.h as rows of CSV on standard output. */
#pragma once

#include <jansson.h>

/* `columns` are keys, and end with NULL. Of an interval such as "opt", the two ends are
 * "opt_lower" and "opt_upper". */
void csv_print_header(const char *const *columns);
/* Prints the line and frees it. A missing value or a null is an empty cell. Text is cleaned, and
 * gets a leading apostrophe where a spreadsheet would take it for a formula, number or date. */
void csv_print_row(const char *const *columns, json_t *line);
