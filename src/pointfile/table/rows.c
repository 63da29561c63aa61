#include "pointfile/table/rows.h"

enum { MOST_LISTED = 8 };

/* "2", or "2 (x)" under a header. */
static Phrase column_phrase(const RowLayout *layout, size_t column)
{
    Field name = fields_at(&layout->header, column);
    if (name.length == 0)
        return text_phrase("%zu", column + 1);
    return text_phrase("%zu (%s)", column + 1, field_excerpt(name).text);
}

typedef struct {
    char text[520];
} ColumnList;

/* NULL stands for the first `count` columns. */
static ColumnList list_columns(const RowLayout *layout, const size_t *columns, size_t count)
{
    ColumnList list = {""};
    for (size_t i = 0; i < count; i++) {
        bool last = i + 1 == count;
        if (i + 1 < MOST_LISTED || last)
            text_append(list.text, sizeof list.text, "%s%s",
                        i == 0             ? ""
                        : i >= MOST_LISTED ? ", ..., "
                                           : ", ",
                        column_phrase(layout, columns ? columns[i] : i).text);
    }
    return list;
}

static bool add_column(PointInput *input, size_t column)
{
    Columns *columns = &input->columns;
    if (columns->dim == MAX_DIM)
        return REFUSE_AT(input, input->layout.width_line,
                         "more coordinates than the limit of %d; choose some with --columns",
                         MAX_DIM);
    for (int axis = 0; axis < columns->dim; axis++)
        if (columns->of_axis[axis] == column)
            return REFUSE_AT(input, 0, "column %s is chosen twice",
                             column_phrase(&input->layout, column).text);
    columns->of_axis[columns->dim++] = column;
    return true;
}

static void refuse_namesakes(PointInput *input, size_t column, const char *advice)
{
    REFUSE_AT(input, input->layout.header_line,
              "more than one column is called '%s'%s with --columns",
              field_excerpt(input->layout.header.items[column]).text, advice);
}

/* Whether the user has chosen any. */
static bool take_chosen(PointInput *input)
{
    const RowLayout *layout = &input->layout;
    const ColumnChoice *choice = &input->options->columns;
    for (int i = 0; i < choice->count; i++) {
        Field name = choice->items[i].name;
        size_t column = choice->items[i].number - 1;
        size_t found = choice->items[i].number ? column < layout->width
                                               : column_names_find(&layout->header, name, &column);
        if (found == 0)
            REFUSE_AT(input, layout->width_line, "there is no column '%s', only %s",
                      field_excerpt(name).text, list_columns(layout, NULL, layout->width).text);
        if (found > 1)
            refuse_namesakes(input, column, "; choose by number");
        add_column(input, column);
    }
    input->columns.chosen = choice->count > 0;
    return input->columns.chosen;
}

/* Whether the header names any. */
static bool take_axes(PointInput *input)
{
    for (int axis = 0; axis < 3; axis++) {
        size_t column, found = column_names_find_axis(&input->layout.header, axis, &column);
        if (found > 1)
            refuse_namesakes(input, column, " or has the same meaning; choose");
        if (found == 1 && column < input->layout.width)
            add_column(input, column);
    }
    return input->columns.dim > 0;
}

void rows_note_degrees(PointInput *input)
{
    NOTE(input, "longitude and latitude are degrees, but are used as x and y of a plane; so the "
                "radius is in degrees, and a disk is not round on the Earth");
}

static bool announce_columns(PointInput *input)
{
    const RowLayout *layout = &input->layout;
    const Columns *columns = &input->columns;
    if (columns->dim == 0)
        return REFUSE_AT(
            input, layout->width_line,
            "cannot tell which of the columns %s are coordinates; choose them with --columns",
            list_columns(layout, NULL, layout->width).text);
    bool all_in_order = (size_t)columns->dim == layout->width, degrees = columns->degrees;
    for (int axis = 0; axis < columns->dim; axis++) {
        all_in_order &= columns->of_axis[axis] == (size_t)axis;
        degrees |= column_names_is_degrees(fields_at(&layout->header, columns->of_axis[axis]));
    }
    /* Under other names than x and y, even taking all is a choice. */
    if (!all_in_order || (layout->header_line && !column_names_are_all_known(&layout->header)))
        NOTE(input, "using column%s %s of %zu%s", text_plural(columns->dim),
             list_columns(layout, columns->of_axis, columns->dim).text, layout->width,
             columns->chosen ? "" : "; --columns chooses others");
    if (degrees)
        rows_note_degrees(input);
    return !input->failed;
}

bool rows_choose_columns(PointInput *input, const bool numeric[MAX_COLUMNS])
{
    input->columns.guessed = !take_chosen(input) && !take_axes(input);
    for (size_t column = 0; input->columns.guessed && column < input->layout.width; column++)
        if (numeric[column])
            add_column(input, column);
    return announce_columns(input);
}

bool rows_set_columns(PointInput *input, size_t first, size_t count)
{
    if (!take_chosen(input))
        for (size_t i = 0; i < count && !input->failed; i++)
            add_column(input, first + i);
    return announce_columns(input);
}

bool rows_fit(const PointInput *input)
{
    const Fields *fields = &input->fields;
    if (input->layout.least_width)
        return fields->width >= input->layout.least_width;
    return fields->width <= input->layout.width && input->layout.width <= fields->count;
}

static bool is_all_numbers(const Fields *fields)
{
    for (size_t column = 0; column < fields->width; column++)
        if (!notation_is_number(fields->items[column]))
            return false;
    return true;
}

/* People line up columns with extra tabs, and type spaces between the numbers that they add. */
void rows_split(PointInput *input)
{
    fields_split(&input->fields, input->text, input->layout.separator);
    if (rows_fit(input))
        return;
    fields_split(&input->fields, input->text, BLANKS);
    if (!rows_fit(input) || !is_all_numbers(&input->fields))
        fields_split(&input->fields, input->text, input->layout.separator);
}

bool rows_read(PointInput *input, Coord *point)
{
    const Fields *fields = &input->fields;
    const RowLayout *layout = &input->layout;
    if (fields->fault == FIELDS_OPEN_QUOTE)
        return REFUSE(input, "a quote is not closed, or a cell holds a line break");
    if (fields->fault == FIELDS_TOO_MANY)
        return REFUSE(input, "more columns than the limit of %d", MAX_COLUMNS);
    if (rows_fit(input))
        return rows_convert(input, point);
    size_t count = fields->width > layout->width ? fields->width : fields->count;
    return REFUSE(input, "'%s' has %zu column%s, but line %zu has %zu",
                  field_excerpt_line(input->text).text, count, text_plural(count),
                  layout->width_line, layout->width);
}

#define SKIP_ADVICE "; --skip-empty leaves out rows with no coordinates"

bool rows_skip_empty(PointInput *input, const char *reason)
{
    if (!input->options->skip_empty)
        return REFUSE(input, "%s" SKIP_ADVICE, reason);
    input->row_count++;
    if (input->empty_rows++ == 0)
        input->first_empty_line = input->line;
    return false;
}

static bool refuse_cell(PointInput *input, size_t column, const Error *cause)
{
    bool empty = true;
    for (int axis = 0; axis < input->columns.dim; axis++)
        empty &= notation_is_missing(fields_at(&input->fields, input->columns.of_axis[axis]));
    if (empty && input->options->skip_empty)
        return rows_skip_empty(input, "");
    bool in_doubt = input->columns.guessed && input->row_count == 0;
    return REFUSE_AT(input, 0, "line %zu, column %s: %s%s", input->line,
                     column_phrase(&input->layout, column).text, cause->message,
                     empty      ? SKIP_ADVICE
                     : in_doubt ? "; if that is no coordinate, choose them with --columns"
                                : "");
}

bool rows_convert(PointInput *input, Coord *point)
{
    for (int axis = 0; axis < input->columns.dim; axis++) {
        size_t column = input->columns.of_axis[axis];
        Error cause;
        if (!notation_read(&input->notation, fields_at(&input->fields, column), input->line,
                           &point[axis], &cause))
            return refuse_cell(input, column, &cause);
    }
    input->row_count++;
    return true;
}
