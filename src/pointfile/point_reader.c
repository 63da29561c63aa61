#include "pointfile/point_reader.h"

#include <stdlib.h>

#include "pointfile/formats/point_format.h"
#include "pointfile/table/column_watch.h"

enum { MOST_LINE_MIB = 1 };

struct PointReader {
    PointInput input;
    const PointFormat *format;
    void *state; /* the format's */
    ColumnWatch watch;
    bool holds_point; /* opening has read a point, to learn the dimension */
    Coord points[BATCH_POINTS * MAX_DIM];
};

/* True once there is no need to try another. */
static bool try_format(PointReader *reader, const PointFormat *format)
{
    free(reader->state);
    reader->state = calloc(1, format->state_size);
    reader->format = format;
    return !reader->state || format->open(&reader->input, reader->state);
}

/* Hands the fault, if there was one, to the caller. */
static bool is_sound(const PointInput *input, Error *error)
{
    return !input->failed || FAIL(error, "%s", input->fault.message);
}

static bool begin(PointReader *reader, Error *error)
{
    PointInput *input = &reader->input;
    if (!unsupported_check_start(input))
        return is_sound(input, error);
    /* JSON is asked before any line is read, as one of its lines may be the complete file. */
    if (!try_format(reader, &geojson_format) && !try_format(reader, &json_array_format) &&
        point_input_keep_first_lines(input) && unsupported_check_lines(input) &&
        !try_format(reader, &headed_table_format))
        try_format(reader, &loose_table_format);
    if (!reader->state)
        return FAIL_NO_MEMORY(error);
    while (input->columns.dim == 0 && !input->ended)
        reader->holds_point = reader->format->next(input, reader->state, reader->points);
    return is_sound(input, error) && (input->columns.dim > 0 || FAIL(error, "no points"));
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
    point_input_clear(&reader->input);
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

static bool finish(PointInput *input, const ColumnWatch *watch)
{
    const RowLayout *layout = &input->layout;
    const Notation *notation = &input->notation;
    if (input->empty_rows > 0)
        NOTE(input, "skipped %zu row%s with no coordinates, from line %zu", input->empty_rows,
             text_plural(input->empty_rows), input->first_empty_line);
    if (input->row_count == input->empty_rows)
        return REFUSE_AT(input, 0, "no points");
    if (layout->count_line && layout->count != input->row_count)
        return REFUSE_AT(input, layout->count_line,
                         "this reads as a count of %zu point%s, but the file has %zu%s",
                         layout->count, text_plural(layout->count), input->row_count,
                         layout->count_may_be_point ? "; if it is a point, write it with decimals"
                                                    : "");
    if (!notation_is_settled(notation, point_input_fault(input)))
        return point_input_fail(input, 0);
    column_watch_judge(watch, input);
    if (notation->comma_line && layout->separator != ';')
        NOTE(input, "commas are taken as decimal marks, as in '%s' on line %zu",
             notation->first_comma.text, notation->comma_line);
    if (notation->rounded > 0)
        NOTE(input, "rounded %zu coordinate%s to nine decimals", notation->rounded,
             text_plural(notation->rounded));
    return true;
}

/* What a slow pipe has given is handed on before waiting for more. */
static bool wants_more(const PointInput *input, const PointBatch *batch)
{
    return batch->count == 0 ||
           (batch->count < BATCH_POINTS &&
            (input->next_kept < input->kept_count || !source_is_drained(input->source)));
}

bool point_reader_next(PointReader *reader, PointBatch *batch, Error *error)
{
    PointInput *input = &reader->input;
    batch->count = 0;
    batch->points = reader->points;
    while (!input->ended && wants_more(input, batch)) {
        Coord *point = reader->points + batch->count * input->columns.dim;
        if (!reader->holds_point && !reader->format->next(input, reader->state, point))
            continue;
        reader->holds_point = false;
        if (input->columns.guessed && !reader->watch.content)
            column_watch_add(&reader->watch, point, input->columns.dim);
        batch->lines[batch->count++] = input->line;
    }
    if (batch->count == 0)
        finish(input, &reader->watch);
    return is_sound(input, error);
}
