#include "cli/output/report.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/array.h"
#include "base/must_allocate.h"
#include "base/text.h"
#include "cli/output/json_line.h"
#include "cli/output/wrap.h"

static bool starts_formula(const char *text)
{
    text += strspn(text, " \"");
    return *text && strchr("=+-@", *text);
}

static bool is_month(const char *word, size_t length)
{
    static const char *const months[] = {"january",   "february", "march",    "april",
                                         "may",       "june",     "july",     "august",
                                         "september", "october",  "november", "december"};
    for (size_t i = 0; length >= 3 && i < COUNT_OF(months); i++)
        if (strncasecmp(word, months[i], length) == 0)
            return true;
    return false;
}

/* Such as "007", "1e5", "TRUE", or "april7", which would become a date. */
static bool looks_like_value(const char *text)
{
    static const char numeric[] = "0123456789 .,:/+-%$()";
    const char *word = text + strspn(text, numeric);
    size_t length = strcspn(word, numeric);
    if (word[length + strspn(word + length, numeric)])
        return false;
    if (!strpbrk(text, "0123456789"))
        return strcasecmp(text, "true") == 0 || strcasecmp(text, "false") == 0;
    return length == 0 || (length == 1 && strchr("eE", *word)) || is_month(word, length);
}

/* It gets a leading apostrophe where a spreadsheet would take it for a formula, number or date. */
static void print_text(const char *raw)
{
    char *text = must_have(strdup(raw));
    text_clean(text);
    putchar('"');
    if (starts_formula(text) || looks_like_value(text))
        putchar('\'');
    for (const char *at = text; *at; at++) {
        putchar(*at);
        if (*at == '"')
            putchar('"');
        /* Where the comma is the decimal sign, spreadsheets start a cell at each semicolon. */
        if (*at == ';' && starts_formula(at + 1))
            putchar('\'');
    }
    putchar('"');
    free(text);
}

/* A list of texts shares one cell. */
static void print_list(const json_t *list)
{
    size_t size = 1;
    for (size_t i = 0; i < json_array_size(list); i++)
        size += json_string_length(json_array_get(list, i)) + strlen(", ");
    char *text = must_allocate(size, 1), *end = text;
    for (size_t i = 0; i < json_array_size(list); i++)
        end = stpcpy(stpcpy(end, i ? ", " : ""), json_string_value(json_array_get(list, i)));
    print_text(text);
    free(text);
}

static void print_cell(const json_t *value)
{
    if (json_is_string(value))
        print_text(json_string_value(value));
    else if (json_is_string(json_array_get(value, 0)))
        print_list(value);
    else if (json_is_integer(value))
        printf("%" JSON_INTEGER_FORMAT, json_integer_value(value));
    else if (json_is_real(value))
        printf("%.15g", json_real_value(value));
    else if (json_is_boolean(value))
        fputs(json_is_true(value) ? "true" : "false", stdout);
}

static const json_t *find_value(const json_t *line, const char *column)
{
    const char *ending = strrchr(column, '_');
    if (!ending || json_object_get(line, column))
        return json_object_get(line, column);
    Phrase key = text_phrase("%.*s", (int)(ending - column), column);
    return json_array_get(json_object_get(line, key.text), strcmp(ending, "_upper") == 0);
}

/* A missing value or a null is an empty cell. */
static void print_csv_row(const char *const *columns, json_t *line)
{
    for (; *columns; columns++) {
        const json_t *value = find_value(line, *columns);
        /* A gradebook matches an ID letter for letter, so one that is a number gets no apostrophe.
         */
        const char *id = strcmp(*columns, "id") == 0 ? json_string_value(value) : NULL;
        if (id && !id[strspn(id, "0123456789")])
            printf("\"%s\"", id);
        else
            print_cell(value);
        putchar(columns[1] ? ',' : '\n');
    }
    json_decref(line);
}

Report report_start(const ReportLayout *layout, const Arguments *arguments)
{
    Report report = {.progress = progress_start()};
    if (arguments->csv) {
        report.csv_columns = layout->csv_columns;
        for (const char *const *column = report.csv_columns; *column; column++)
            printf("%s%c", *column, column[1] ? ',' : '\n');
    } else if (!arguments->json) {
        report.table = table_new(layout->table_columns, layout->table_column_count);
    }
    return report;
}

void report_print_line(Report *report, json_t *line)
{
    progress_clear(&report->progress);
    if (report->csv_columns)
        print_csv_row(report->csv_columns, line);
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
