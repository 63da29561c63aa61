#include "cli/output/report.h"

#include <stdio.h>
#include <stdlib.h>

#include "base/must_allocate.h"
#include "cli/output/csv.h"
#include "cli/output/json_line.h"
#include "cli/output/wrap.h"

Report report_start(const ReportLayout *layout, const Arguments *arguments)
{
    Report report = {.progress = progress_start()};
    if (arguments->csv) {
        report.csv_columns = layout->csv_columns;
        csv_print_header(report.csv_columns);
    } else if (!arguments->json) {
        report.table = table_new(layout->table_columns, layout->table_column_count);
    }
    return report;
}

void report_print_line(Report *report, json_t *line)
{
    progress_clear(&report->progress);
    if (report->csv_columns)
        csv_print_row(report->csv_columns, line);
    else
        json_line_print(line);
    command_flush_output(NULL);
}

void report_remark(Report *report, Status status, const Error *remark)
{
    MUST_RESERVE(report->remarks, report->remark_capacity, report->remark_count + 1);
    report->remarks[report->remark_count++] = *remark;
    if (report->status < status)
        report->status = status;
}

Status report_finish(Report *report, const char *footnote)
{
    progress_clear(&report->progress);
    if (report->table) {
        table_print(report->table);
        if (*footnote) {
            putchar('\n');
            wrap_print("", 0, footnote);
        }
    }
    command_flush_output(NULL);
    Status status = report->status;
    for (size_t i = 0; i < report->remark_count; i++)
        command_fail(status, &report->remarks[i]);
    table_free(report->table);
    free(report->remarks);
    *report = (Report){0};
    return status;
}
