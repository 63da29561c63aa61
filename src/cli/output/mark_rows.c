#include "cli/output/mark_rows.h"

#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "cli/output/json_line.h"

/* Otherwise a class of equal files would print a list of the whole class in every row. */
#define MOST_COPIES_NAMED 10

static const TableColumn file_columns[] = {
    {"file", ALIGN_LEFT}, {"student", ALIGN_LEFT}, {"score", ALIGN_RIGHT}, {"remarks", ALIGN_LEFT}};
static const char *const file_keys[] = {"file",    "student",    "score",   "max_score", "reason",
                                        "same_as", "copy_group", "remarks", NULL};
static const ReportLayout file_layout = {file_columns, COUNT_OF(file_columns), file_keys};

static const TableColumn student_columns[] = {
    {"id", ALIGN_LEFT}, {"name", ALIGN_LEFT}, {"score", ALIGN_RIGHT}, {"remarks", ALIGN_LEFT}};
static const char *const student_keys[] = {"id",   "name",    "score",      "max_score",
                                           "file", "remarks", "copy_group", NULL};
static const ReportLayout student_layout = {student_columns, COUNT_OF(student_columns),
                                            student_keys};

typedef struct {
    Report report;
    json_t *tests; /* for Gradescope, in place of the report */
    size_t score;
    MarkTally tally;
} Rows;

typedef struct {
    const char *first, *second; /* the table's columns before the score */
    const FileMark *mark;
    size_t max_score;
    const Copy *copy;
    char remarks[4 * sizeof(Error)];
} Row;

static Rows start(const ReportLayout *layout, size_t count, const Arguments *arguments)
{
    if (GIVEN(arguments, GRADESCOPE))
        return (Rows){.tests = must_have(json_array())};
    return (Rows){.report = count ? report_start(layout, arguments) : (Report){0}};
}

static json_t *text_or_null(const char *text)
{
    return *text ? json_line_text(text) : json_null();
}

static void add_remark(Row *row, const char *text)
{
    text_append(row->remarks, sizeof row->remarks, "%s%s", *row->remarks && *text ? "; " : "",
                text);
}

/* Takes over `line`, which says the same as the row. */
static void add(Rows *rows, const Row *row, json_t *line)
{
    size_t score = row->mark->score;
    rows->score += score;
    rows->tally.rows++;
    rows->tally.full_marks += score == row->max_score;
    rows->tally.copies += row->copy->group > 0;
    json_line_set(line, "copy_group", json_line_known_count(row->copy->group));
    if (rows->tests) {
        /* Gradescope must not read a student's text as HTML. */
        json_array_append_new(
            rows->tests,
            json_pack("{so sI sI so ss ss}", "name", json_line_text(row->mark->file->path), "score",
                      (json_int_t)score, "max_score", (json_int_t)row->max_score, "output",
                      json_line_text(*row->remarks ? row->remarks : "full marks"), "name_format",
                      "text", "output_format", "text"));
    } else if (rows->report.table) {
        table_add(rows->report.table, "%s", row->first);
        table_add(rows->report.table, "%s", *row->second ? row->second : "-");
        table_add(rows->report.table, "%zu/%zu", score, row->max_score);
        table_add(rows->report.table, "%s", row->remarks);
    } else {
        report_print_line(&rows->report, json_incref(line));
    }
    json_decref(line);
}

static MarkTally finish(Rows *rows, const char *noun)
{
    MarkTally tally = rows->tally;
    if (rows->tests) {
        json_t *results = json_line_new();
        json_line_set_count(results, "score", rows->score);
        if (!tally.rows)
            json_line_set_text(results, "output", "No file was handed in.");
        json_line_set(results, "tests", rows->tests);
        json_line_print(results);
    }
    Phrase summary = text_phrase("%zu %ss: %zu with full marks, %zu the same as another.",
                                 tally.rows, noun, tally.full_marks, tally.copies);
    report_finish(&rows->report, tally.rows > 1 ? summary.text : "");
    return tally;
}

static json_t *name_copies(const FileMark *const *marks, const Copy *copies, size_t count, Row *row)
{
    json_t *paths = must_have(json_array());
    for (size_t i = row->copy->first; i < count && json_array_size(paths) < MOST_COPIES_NAMED;
         i = copies[i].next)
        if (marking_is_copy(row->mark, marks[i]))
            json_array_append_new(paths, json_line_text(marks[i]->file->path));
    if (json_array_size(paths) == 0)
        return paths;
    add_remark(row, "same as ");
    text_append(row->remarks, sizeof row->remarks, "%s",
                json_string_value(json_array_get(paths, 0)));
    if (row->copy->size > 2)
        text_append(row->remarks, sizeof row->remarks, " and %zu more (copy group %zu)",
                    row->copy->size - 2, row->copy->group);
    return paths;
}

MarkTally mark_rows_print_files(const FileMark *marks, size_t count, const Arguments *arguments)
{
    const FileMark **files = (const FileMark **)must_allocate(count, sizeof(FileMark *));
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (!submission_is_empty_folder(marks[i].file))
            files[kept++] = &marks[i];
    Copy *copies = marking_find_copies(files, kept);
    Rows rows = start(&file_layout, kept, arguments);
    for (size_t i = 0; i < kept; i++) {
        const FileMark *mark = files[i];
        const char *named = *mark->sender.name ? mark->sender.name : mark->sender.id;
        const char *reason = mark->score < mark->max_score ? mark->reason.message : "";
        Row row = {mark->file->path,
                   *mark->terms.student ? mark->terms.student : named,
                   mark,
                   mark->max_score,
                   &copies[i],
                   ""};
        add_remark(&row, reason);
        add_remark(&row, mark->remark.text);
        json_t *line = json_line_new();
        json_line_set_text(line, "file", row.first);
        json_line_set(line, "student", text_or_null(row.second));
        json_line_set_count(line, "score", mark->score);
        json_line_set_count(line, "max_score", mark->max_score);
        json_line_set(line, "reason", text_or_null(reason));
        json_line_set(line, "same_as", name_copies(files, copies, kept, &row));
        json_line_set(line, "remarks",
                      json_pack("[s*]", *mark->remark.text ? mark->remark.text : NULL));
        add(&rows, &row, line);
    }
    free(copies);
    free((void *)files);
    return finish(&rows, "file");
}

MarkTally mark_rows_print_students(const Students *students, const Arguments *arguments)
{
    Rows rows = start(&student_layout, students->count, arguments);
    Remarks remarks;
    for (size_t i = 0; i < students->count; i++) {
        const Student *student = &students->items[i];
        const Submission *file = student->counted->file;
        Row row = {*student->who.id ? student->who.id : file->path,
                   student->who.name,
                   student->counted,
                   student->max_score,
                   &students->copies[i],
                   ""};
        json_t *line = json_line_new(), *list = must_have(json_array());
        students_remarks(students, i, &remarks);
        for (size_t k = 0; k < remarks.count; k++) {
            json_array_append_new(list, json_line_text(remarks.items[k].message));
            /* A table of a whole class has no room for the reason of each wrong answer. */
            char *details = strstr(remarks.items[k].message, ". Question ");
            if (details && rows.report.table)
                *details = '\0';
            add_remark(&row, remarks.items[k].message);
        }
        json_line_set(line, "id", text_or_null(student->who.id));
        json_line_set(line, "name", text_or_null(student->who.name));
        json_line_set_count(line, "score", student->counted->score);
        json_line_set_count(line, "max_score", student->max_score);
        json_line_set(line, "file",
                      text_or_null(submission_is_empty_folder(file) ? "" : file->path));
        json_line_set(line, "remarks", list);
        add(&rows, &row, line);
    }
    return finish(&rows, "student");
}
