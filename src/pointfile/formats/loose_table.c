/* Rows and columns as people type or save them: what a file is if it has no structure of its own.
 */
#include "pointfile/formats/point_format.h"
#include "pointfile/table/end_checks.h"
#include "pointfile/table/layout_search.h"

static void note_hidden_row(PointInput *input, EndChecks *checks, const char *text, size_t line)
{
    if (row_reader_fits_comment(&input->rows, text) && checks->hidden_rows++ == 0)
        checks->hidden_line = line;
}

static bool open_table(PointInput *input, void *state, Error *error)
{
    FirstLines *top = &input->top;
    RowLayout *layout = &input->layout;
    Columns *columns = &input->columns;
    const ColumnChoice *choice = &input->options->columns;
    if (!layout_search_run(layout, top, choice, input->notes, error) ||
        !columns_take_named(columns, layout, choice, error) ||
        (columns->dim == 0 && !columns_take_numeric(columns, layout, top, error)) ||
        !columns_announce(columns, layout, input->notes, error))
        return false;
    input->rows.notation.comma_is_decimal = layout->separator == ';';
    EndChecks *checks = state;
    *checks = end_checks_begin(layout, top, input->notes);
    for (; input->next_kept < layout->first_row; input->next_kept++) {
        const KeptLine *line = &top->lines[input->next_kept];
        if (line->comment)
            note_hidden_row(input, checks, line->text, line->number);
    }
    return true;
}

static ReadResult read_text(PointInput *input, EndChecks *checks, Coord *point, Error *error)
{
    if (clean_line_is_empty(input->text))
        return READ_NO_POINT;
    if (clean_line_comment(input->text)) {
        note_hidden_row(input, checks, input->text, input->line);
        return READ_NO_POINT;
    }
    ReadResult result = point_input_read_row(input, point, error);
    if (result == READ_POINT)
        checks->total_line = row_reader_saw_total(&input->rows) ? input->line : 0;
    return result;
}

static ReadResult next_point(PointInput *input, void *state, Coord *point, Error *error)
{
    EndChecks *checks = state;
    if (input->next_kept < input->top.count) {
        const KeptLine *kept = &input->top.lines[input->next_kept++];
        input->text = kept->text;
        input->line = kept->number;
        return read_text(input, checks, point, error);
    }
    Line line;
    if (!source_next(input->source, &line, error))
        return READ_FAILED;
    if (!line.text)
        return end_checks_run(checks, input, error) ? READ_END : READ_FAILED;
    input->line = line.number;
    if (row_reader_read_quickly(&input->rows, &line, point)) {
        input->row_count++;
        checks->total_line = 0;
        return READ_POINT;
    }
    if (!clean_line_set(&input->clean, &line, error))
        return READ_FAILED;
    input->text = input->clean.text;
    return read_text(input, checks, point, error);
}

const PointFormat loose_table_format = {
    .state_size = sizeof(EndChecks),
    .open = open_table,
    .next = next_point,
};
