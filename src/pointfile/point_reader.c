#include "pointfile/point_reader.h"

#include <stdlib.h>

#include "base/text.h"
#include "pointfile/end_checks.h"
#include "pointfile/layout_search.h"
#include "pointfile/row_reader.h"
#include "pointfile/tsplib.h"

enum { MOST_LINE_MIB = 1 };

/* Only TSPLIB has anything after its rows. */
typedef enum { PART_ROWS, PART_OTHER_SECTIONS, PART_AFTER_EOF } Part;

struct PointReader {
    Source *source;
    Notes *notes;
    FirstLines top;
    size_t next_kept;
    RowLayout layout;
    Columns columns;
    RowReader rows;
    EndChecks checks;
    CleanLine clean;
    Part part;
    Coord points[BATCH_POINTS * MAX_DIM];
};

static void note_hidden_row(PointReader *reader, const char *text, size_t line)
{
    if (row_reader_fits_comment(&reader->rows, text) && reader->checks.hidden_rows++ == 0)
        reader->checks.hidden_line = line;
}

static bool read_layout(PointReader *reader, const ColumnChoice *choice, Error *error)
{
    FirstLines *top = &reader->top;
    RowLayout *layout = &reader->layout;
    if (!first_lines_read(top, reader->source, error) ||
        !layout_search_run(layout, top, choice, reader->notes, error) ||
        !columns_find(&reader->columns, layout, top, choice, reader->notes, error))
        return false;
    reader->rows.layout = layout;
    reader->rows.columns = &reader->columns;
    reader->rows.notation.comma_is_decimal = layout->separator == ';';
    reader->checks = end_checks_begin(layout, top, reader->notes);
    for (; reader->next_kept < layout->first_row; reader->next_kept++) {
        const KeptLine *line = &top->lines[reader->next_kept];
        if (line->comment)
            note_hidden_row(reader, line->text, line->number);
    }
    return true;
}

PointReader *point_reader_open(int descriptor, const ColumnChoice *choice, const Cancel *cancel,
                               Notes *notes, Error *error)
{
    PointReader *reader = calloc(1, sizeof *reader);
    if (reader) {
        reader->notes = notes;
        reader->source = source_new(descriptor, MOST_LINE_MIB, cancel);
    }
    if (!reader || !reader->source)
        error_no_memory(error);
    else if (read_layout(reader, choice, error))
        return reader;
    point_reader_close(reader);
    return NULL;
}

void point_reader_close(PointReader *reader)
{
    if (!reader)
        return;
    source_free(reader->source);
    first_lines_clear(&reader->top);
    clean_line_clear(&reader->clean);
    free(reader);
}

int point_reader_dim(const PointReader *reader)
{
    return reader->columns.dim;
}

uint64_t point_reader_bytes_read(const PointReader *reader)
{
    return source_bytes_read(reader->source);
}

static Coord *next_point(PointReader *reader, const PointBatch *batch)
{
    return reader->points + batch->count * reader->columns.dim;
}

static void accept_point(PointReader *reader, PointBatch *batch, size_t line)
{
    batch->lines[batch->count++] = reader->checks.last_line = line;
    reader->checks.points++;
}

static bool follow_sections(PointReader *reader, const char *text, size_t line, Error *error)
{
    TsplibLine kind = tsplib_classify(text);
    if (reader->part == PART_AFTER_EOF && kind != TSPLIB_END)
        return FAIL(error, "line %zu: '%s' comes after EOF", line, field_excerpt_line(text).text);
    if (kind == TSPLIB_END)
        reader->part = PART_AFTER_EOF;
    if (kind == TSPLIB_SECTION && reader->part == PART_ROWS) {
        reader->part = PART_OTHER_SECTIONS;
        NOTE(reader->notes, "skipped the sections after the nodes, from line %zu, '%s'", line,
             field_excerpt_line(text).text);
    }
    return true;
}

static bool take_clean_line(PointReader *reader, const char *text, size_t line, PointBatch *batch,
                            Error *error)
{
    if (clean_line_is_empty(text))
        return true;
    if (clean_line_comment(text)) {
        note_hidden_row(reader, text, line);
        return true;
    }
    if (reader->layout.tsplib && !follow_sections(reader, text, line, error))
        return false;
    if (reader->part != PART_ROWS)
        return true;
    if (!row_reader_read(&reader->rows, text, line, next_point(reader, batch), error))
        return false;
    if (row_reader_saw_total(&reader->rows))
        reader->checks.summary_line = line;
    accept_point(reader, batch, line);
    return true;
}

static bool take_line(PointReader *reader, const Line *line, PointBatch *batch, Error *error)
{
    if (reader->part == PART_ROWS &&
        row_reader_read_quickly(&reader->rows, line, next_point(reader, batch))) {
        accept_point(reader, batch, line->number);
        return true;
    }
    return clean_line_set(&reader->clean, line, error) &&
           take_clean_line(reader, reader->clean.text, line->number, batch, error);
}

static bool finish(PointReader *reader, Error *error)
{
    const Notation *notation = &reader->rows.notation;
    if (reader->checks.points == 0)
        return FAIL(error, "no points");
    if (!notation_is_settled(notation, error) ||
        !end_checks_run(&reader->checks, &reader->layout, &reader->columns, reader->notes, error))
        return false;
    if (notation->comma_line && reader->layout.separator != ';')
        NOTE(reader->notes, "commas are taken as decimal marks, as in '%s' on line %zu",
             notation->first_comma.text, notation->comma_line);
    if (notation->rounded > 0)
        NOTE(reader->notes, "rounded %zu coordinate%s to nine decimals", notation->rounded,
             text_plural(notation->rounded));
    return true;
}

bool point_reader_next(PointReader *reader, PointBatch *batch, Error *error)
{
    batch->count = 0;
    batch->points = reader->points;
    while (batch->count < BATCH_POINTS && reader->next_kept < reader->top.count) {
        const KeptLine *line = &reader->top.lines[reader->next_kept++];
        if (!take_clean_line(reader, line->text, line->number, batch, error))
            return false;
    }
    /* What a slow pipe has given is handed on before waiting for more. */
    while (batch->count == 0 ||
           (batch->count < BATCH_POINTS && !source_is_drained(reader->source))) {
        Line line;
        if (!source_next(reader->source, &line, error))
            return false;
        if (!line.text)
            return batch->count > 0 || finish(reader, error);
        if (!take_line(reader, &line, batch, error))
            return false;
    }
    return true;
}
