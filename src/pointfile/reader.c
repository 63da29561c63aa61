#include "pointfile/reader.h"

#include <stdlib.h>

#include "base/text.h"
#include "pointfile/doubts.h"
#include "pointfile/plain.h"
#include "pointfile/row.h"
#include "pointfile/tsplib.h"

enum { MOST_LINE_MIB = 1 };

/* Only TSPLIB has anything after its rows. */
typedef enum { PART_ROWS, PART_OTHER_SECTIONS, PART_AFTER_EOF } Part;

struct PointReader {
    Source *source;
    Notes *notes;
    Head head;
    size_t next_in_head;
    Layout layout;
    Columns columns;
    RowReader rows;
    Doubts doubts;
    PlainLine plain;
    Part part;
    Coord points[BATCH_POINTS * MAX_DIM];
};

static void note_hidden_row(PointReader *reader, const char *text, size_t line)
{
    if (row_hides_in_comment(&reader->rows, text) && reader->doubts.hidden_rows++ == 0)
        reader->doubts.hidden_line = line;
}

static bool survey(PointReader *reader, const ColumnChoice *choice, Error *error)
{
    Head *head = &reader->head;
    Layout *layout = &reader->layout;
    if (!head_read(head, reader->source, error) ||
        !layout_find(layout, head, choice, reader->notes, error) ||
        !columns_find(&reader->columns, layout, head, choice, reader->notes, error))
        return false;
    reader->rows.layout = layout;
    reader->rows.columns = &reader->columns;
    reader->rows.notation.comma_is_decimal = layout->separator == ';';
    reader->doubts = doubts_begin(layout, head, reader->notes);
    for (; reader->next_in_head < layout->first_row; reader->next_in_head++) {
        const HeadLine *line = &head->lines[reader->next_in_head];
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
    else if (survey(reader, choice, error))
        return reader;
    point_reader_close(reader);
    return NULL;
}

void point_reader_close(PointReader *reader)
{
    if (!reader)
        return;
    source_free(reader->source);
    head_clear(&reader->head);
    plain_line_clear(&reader->plain);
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
    batch->lines[batch->count++] = reader->doubts.last_line = line;
    reader->doubts.points++;
}

static bool follow_sections(PointReader *reader, const char *text, size_t line, Error *error)
{
    TsplibLine kind = tsplib_classify(text);
    if (reader->part == PART_AFTER_EOF && kind != TSPLIB_END)
        return FAIL(error, "line %zu: '%s' comes after EOF", line, line_excerpt(text).text);
    if (kind == TSPLIB_END)
        reader->part = PART_AFTER_EOF;
    if (kind == TSPLIB_SECTION && reader->part == PART_ROWS) {
        reader->part = PART_OTHER_SECTIONS;
        NOTE(reader->notes, "skipped the sections after the nodes, from line %zu, '%s'", line,
             line_excerpt(text).text);
    }
    return true;
}

static bool take_plain_line(PointReader *reader, const char *text, size_t line, PointBatch *batch,
                            Error *error)
{
    if (line_is_empty(text))
        return true;
    if (line_comment(text)) {
        note_hidden_row(reader, text, line);
        return true;
    }
    if (reader->layout.tsplib && !follow_sections(reader, text, line, error))
        return false;
    if (reader->part != PART_ROWS)
        return true;
    if (!row_read(&reader->rows, text, line, next_point(reader, batch), error))
        return false;
    if (row_is_summary(&reader->rows))
        reader->doubts.summary_line = line;
    accept_point(reader, batch, line);
    return true;
}

static bool take_line(PointReader *reader, const Line *line, PointBatch *batch, Error *error)
{
    if (reader->part == PART_ROWS &&
        row_read_quickly(&reader->rows, line, next_point(reader, batch))) {
        accept_point(reader, batch, line->number);
        return true;
    }
    return plain_line_set(&reader->plain, line, error) &&
           take_plain_line(reader, reader->plain.text, line->number, batch, error);
}

static bool finish(PointReader *reader, Error *error)
{
    const Notation *notation = &reader->rows.notation;
    if (reader->doubts.points == 0)
        return FAIL(error, "no points");
    if (!notation_is_settled(notation, error) ||
        !doubts_settle(&reader->doubts, &reader->layout, &reader->columns, reader->notes, error))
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
    while (batch->count < BATCH_POINTS && reader->next_in_head < reader->head.count) {
        const HeadLine *line = &reader->head.lines[reader->next_in_head++];
        if (!take_plain_line(reader, line->text, line->number, batch, error))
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
