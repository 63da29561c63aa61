/* A CSV file that is read in order to be given back with one column filled. A cell is only a place
 * in the text, so every other byte stays: quotes, line ends and the encoding too. */
#pragma once

#include <stdio.h>

#include "base/error.h"

typedef struct {
    size_t start, end;
} CsvCell;

typedef struct {
    size_t first_cell, width;
    size_t line;
    char fill[32]; /* for the column that is filled; empty to leave that cell */
} CsvRow;

typedef struct {
    char *text;
    const char *encoding; /* of a file that had to be decoded, or NULL */
    char separator;
    CsvCell *cells;
    size_t cell_count, cell_capacity;
    CsvRow *rows;
    size_t count, capacity;
} CsvFile;

/* It needs csv_file_free() even after a failure. The error does not name the path. */
bool csv_file_read(CsvFile *file, const char *path, Error *error);
void csv_file_free(CsvFile *file);
/* Without its quotes and the spaces around it; empty if the row has no such column. */
Phrase csv_file_cell(const CsvFile *file, size_t row, size_t column);
void csv_file_write(const CsvFile *file, size_t filled_column, FILE *out);
