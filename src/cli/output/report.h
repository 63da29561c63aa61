/* The results of a job with many parts, such as a class's records: as a table, CSV or JSON, with
 * progress meanwhile. A part that fails does not stop the rest. */
#pragma once

#include <jansson.h>

#include "cli/command.h"
#include "cli/output/progress.h"
#include "cli/output/table.h"

typedef struct {
    const TableColumn *table_columns;
    size_t table_column_count;
    const char *const *csv_columns; /* keys, then NULL; "opt_lower" is one end of "opt" */
} ReportLayout;

typedef struct {
    Table *table; /* for the caller to fill; if NULL, rows go to report_print_line() */
    Progress progress;
    const char *const *csv_columns; /* NULL unless the rows are CSV */
    Error *remarks;
    size_t remark_count, remark_capacity;
    Status status;
} Report;

/* --json and --csv choose the form. */
Report report_start(const ReportLayout *layout, const Arguments *arguments);
/* Prints the line at once, and frees it. */
void report_print_line(Report *report, json_t *line);
/* Keeps a message for the end, where a long table cannot scroll it away. The job's status is the
 * worst of its remarks. */
void report_remark(Report *report, Status status, const Error *remark);
/* Prints the table with its `footnote`, if any, then the remarks; and frees everything. */
Status report_finish(Report *report, const char *footnote);
