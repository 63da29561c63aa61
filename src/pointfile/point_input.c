#include "pointfile/point_input.h"

#include <string.h>

#include "base/text.h"
#include "base/unused.h"

bool point_input_has_extension(const PointInput *input, const char *extension)
{
    const char *dot = input->options->path ? strrchr(input->options->path, '.') : NULL;
    return dot && FIELD_IS(field_of(dot + 1), extension);
}

static bool next_of_any_kind(PointInput *input, Error *error)
{
    if (input->next_kept < input->top.count) {
        const KeptLine *kept = &input->top.lines[input->next_kept++];
        input->text = kept->text;
        input->line = kept->number;
        return true;
    }
    Line line;
    if (!source_next(input->source, &line, error) ||
        (line.text && !clean_line_set(&input->clean, &line, error)))
        return false;
    input->text = line.text ? input->clean.text : NULL;
    input->line = line.text ? line.number : input->line;
    return true;
}

bool point_input_next_line(PointInput *input, const Fields **words, Error *error)
{
    for (bool found = input->held; !found;) {
        if (!next_of_any_kind(input, error))
            return false;
        found =
            !input->text || (!clean_line_is_empty(input->text) && !clean_line_comment(input->text));
    }
    input->held = false;
    fields_split(&input->top.fields, input->text ? input->text : "", BLANKS);
    *words = &input->top.fields;
    return true;
}

void point_input_set_layout(PointInput *input, size_t width, const char *names)
{
    RowLayout *layout = &input->layout;
    layout->separator = BLANKS;
    layout->width = width;
    layout->width_line = input->line;
    if (names) {
        fields_split(&layout->header, names, BLANKS);
        layout->header_line = input->line;
    }
}

bool point_input_set_columns(PointInput *input, size_t first, size_t count, Error *error)
{
    Columns *columns = &input->columns;
    const ColumnChoice *choice = &input->options->columns;
    if ((choice->count > 0 || count == 0) &&
        !columns_take_named(columns, &input->layout, choice, error))
        return false;
    for (size_t i = 0; !columns->chosen && i < count; i++)
        if (!columns_add(columns, &input->layout, first + i, error))
            return false;
    return columns_announce(columns, &input->layout, input->notes, error);
}

ReadResult point_input_skip_empty(PointInput *input, Error *error)
{
    if (!input->options->skip_empty) {
        if (error)
            text_append(error->message, sizeof error->message,
                        "; --skip-empty leaves out rows with no coordinates");
        return READ_FAILED;
    }
    input->row_count++;
    if (input->empty_rows++ == 0)
        input->first_empty_line = input->line;
    return READ_NO_POINT;
}

ReadResult point_input_convert(PointInput *input, Coord *point, Error *error)
{
    if (row_reader_convert(&input->rows, input->line, point, error)) {
        input->row_count++;
        return READ_POINT;
    }
    if (row_reader_saw_no_coordinates(&input->rows))
        return point_input_skip_empty(input, error);
    if (error && input->columns.guessed && input->row_count == 0)
        text_append(error->message, sizeof error->message,
                    "; if that is no coordinate, choose them with --columns");
    return READ_FAILED;
}

ReadResult point_input_read_row(PointInput *input, Coord *point, Error *error)
{
    return row_reader_split(&input->rows, input->text, input->line, error)
               ? point_input_convert(input, point, error)
               : READ_FAILED;
}

ReadResult point_input_next_row(PointInput *input, UNUSED void *state, Coord *point, Error *error)
{
    const Fields *words;
    if (!point_input_next_line(input, &words, error))
        return READ_FAILED;
    return input->text ? point_input_read_row(input, point, error) : READ_END;
}

ReadResult point_input_next_counted_row(PointInput *input, Coord *point, Error *error)
{
    bool all_read = input->row_count == input->layout.count;
    return all_read ? READ_END : point_input_next_row(input, NULL, point, error);
}

ReadResult point_input_refuse_extra_row(const PointInput *input, Error *error)
{
    const RowLayout *layout = &input->layout;
    return READ_FAIL(error, "line %zu: '%s' follows the %zu point%s that line %zu announces",
                     input->line, field_excerpt_line(input->text).text, layout->count,
                     text_plural(layout->count), layout->count_line);
}
