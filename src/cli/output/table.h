/* Results for people: a table on standard output, each column as wide as its cells. */
#pragma once

#include <stddef.h>

#include "base/error.h"

typedef enum { ALIGN_LEFT, ALIGN_RIGHT } Alignment;

typedef struct {
    const char *heading;
    Alignment alignment;
} TableColumn;

typedef struct Table Table;

/* `columns` is not copied. */
Table *table_new(const TableColumn *columns, size_t column_count);
void table_free(Table *table);

/* Adds the next cell, row by row. Its text is cleaned, so it may come from anyone. */
void table_add(Table *table, const char *format, ...) PRINTF_LIKE(2);
/* A bound of 0 is not known, and is "-". */
void table_add_known(Table *table, double value);
/* Leaves the rest of the row empty. */
void table_end_row(Table *table);
void table_print(const Table *table);
