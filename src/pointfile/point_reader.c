#include "pointfile/point_reader.h"

#include <stdlib.h>

#include "base/text.h"
#include "pointfile/formats/point_format.h"
#include "pointfile/formats/unsupported.h"
#include "pointfile/table/column_watch.h"

enum { MOST_LINE_MIB = 1 };

struct PointReader {
    PointInput input;
    const PointFormat *format;
    void *state; /* the format's */
    ColumnWatch watch;
    bool holds_point, ended; /* the first: opening has read a point, to learn the dimension */
    Coord points[BATCH_POINTS * MAX_DIM];
};

static const PointFormat *first_to_recognise(PointInput *input, const PointFormat *const *formats)
{
    while (*formats && !(*formats)->recognises(input))
        formats++;
    return *formats;
}

/* JSON is asked before any line is read, as one of its lines may be the complete file. */
static bool choose_format(PointReader *reader, Error *error)
{
    static const PointFormat *const of_tokens[] = {&geojson_format, &json_array_format, NULL};
    static const PointFormat *const of_lines[] = {&ply_format,      &pcd_format,   &arff_format,
                                                  &off_format,      &obj_format,   &tsplib_format,
                                                  &triangle_format, &qhull_format, NULL};
    PointInput *input = &reader->input;
    if (!unsupported_check_start(input, error))
        return false;
    reader->format = first_to_recognise(input, of_tokens);
    if (reader->format)
        return true;
    if (!first_lines_read(&input->top, input->source, error) ||
        !unsupported_check_lines(input, error))
        return false;
    reader->format = first_to_recognise(input, of_lines);
    if (!reader->format)
        reader->format = &loose_table_format;
    return true;
}

static bool begin(PointReader *reader, Error *error)
{
    PointInput *input = &reader->input;
    input->rows.layout = &input->layout;
    input->rows.columns = &input->columns;
    if (!choose_format(reader, error))
        return false;
    if (reader->format->name)
        NOTE(input->notes, "read as %s", reader->format->name);
    reader->state = calloc(1, reader->format->state_size + 1);
    if (!reader->state)
        return FAIL_NO_MEMORY(error);
    if (!reader->format->open(input, reader->state, error))
        return false;
    while (input->columns.dim == 0) {
        ReadResult result = reader->format->next(input, reader->state, reader->points, error);
        if (result == READ_FAILED)
            return false;
        if (result == READ_END)
            return FAIL(error, "no points");
        reader->holds_point = result == READ_POINT;
    }
    return true;
}

PointReader *point_reader_open(int descriptor, const PointOptions *options, const Cancel *cancel,
                               Notes *notes, Error *error)
{
    PointReader *reader = calloc(1, sizeof *reader);
    if (reader) {
        reader->input.options = options;
        reader->input.notes = notes;
        reader->input.source = source_new(descriptor, MOST_LINE_MIB, cancel);
    }
    if (!reader || !reader->input.source)
        error_no_memory(error);
    else if (begin(reader, error))
        return reader;
    point_reader_close(reader);
    return NULL;
}

void point_reader_close(PointReader *reader)
{
    if (!reader)
        return;
    source_free(reader->input.source);
    first_lines_clear(&reader->input.top);
    clean_line_clear(&reader->input.clean);
    free(reader->state);
    free(reader);
}

int point_reader_dim(const PointReader *reader)
{
    return reader->input.columns.dim;
}

uint64_t point_reader_bytes_read(const PointReader *reader)
{
    return source_bytes_read(reader->input.source);
}

static bool finish(PointReader *reader, Error *error)
{
    PointInput *input = &reader->input;
    const RowLayout *layout = &input->layout;
    const Notation *notation = &input->rows.notation;
    if (input->empty_rows > 0)
        NOTE(input->notes, "skipped %zu row%s with no coordinates, from line %zu",
             input->empty_rows, text_plural(input->empty_rows), input->first_empty_line);
    if (input->row_count == input->empty_rows)
        return FAIL(error, "no points");
    if (layout->count_line && layout->count != input->row_count)
        return FAIL(error, "line %zu: this reads as a count of %zu point%s, but the file has %zu%s",
                    layout->count_line, layout->count, text_plural(layout->count), input->row_count,
                    layout->count_may_be_point ? "; if it is a point, write it with decimals" : "");
    if (!notation_is_settled(notation, error) ||
        !column_watch_judge(&reader->watch, &input->columns, layout, input->notes, error))
        return false;
    if (notation->comma_line && layout->separator != ';')
        NOTE(input->notes, "commas are taken as decimal marks, as in '%s' on line %zu",
             notation->first_comma.text, notation->comma_line);
    if (notation->rounded > 0)
        NOTE(input->notes, "rounded %zu coordinate%s to nine decimals", notation->rounded,
             text_plural(notation->rounded));
    return true;
}

/* What a slow pipe has given is handed on before waiting for more. */
static bool wants_more(const PointInput *input, const PointBatch *batch)
{
    return batch->count == 0 ||
           (batch->count < BATCH_POINTS &&
            (input->next_kept < input->top.count || !source_is_drained(input->source)));
}

bool point_reader_next(PointReader *reader, PointBatch *batch, Error *error)
{
    PointInput *input = &reader->input;
    batch->count = 0;
    batch->points = reader->points;
    while (!reader->ended && wants_more(input, batch)) {
        Coord *point = reader->points + batch->count * input->columns.dim;
        ReadResult result = reader->holds_point
                                ? READ_POINT
                                : reader->format->next(input, reader->state, point, error);
        reader->holds_point = false;
        reader->ended = result == READ_END;
        if (result == READ_FAILED)
            return false;
        if (result != READ_POINT)
            continue;
        if (input->columns.guessed && !reader->watch.content)
            column_watch_add(&reader->watch, point, input->columns.dim);
        batch->lines[batch->count++] = input->line;
    }
    return batch->count > 0 || finish(reader, error);
}
