/* The marks on standard output: as a table, CSV, JSON or Gradescope's results. */
#pragma once

#include "cli/output/report.h"
#include "course/mark/students.h"

typedef struct {
    size_t rows, full_marks, copies;
} MarkTally;

/* An empty folder is no file, and gets no row. */
MarkTally mark_rows_print_files(const FileMark *marks, size_t count, const Arguments *arguments);
MarkTally mark_rows_print_students(const Students *students, const Arguments *arguments);
