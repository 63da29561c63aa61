#include "pointfile/table/columns.h"

#include "base/text.h"
#include "pointfile/table/notation.h"

enum { MOST_LISTED = 8 };

Phrase columns_phrase(const RowLayout *layout, size_t column)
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
                        columns_phrase(layout, columns ? columns[i] : i).text);
    }
    return list;
}

bool columns_add(Columns *columns, const RowLayout *layout, size_t column, Error *error)
{
    if (columns->dim == MAX_DIM)
        return FAIL(error,
                    "line %zu: more coordinates than the limit of %d; choose some with "
                    "--columns",
                    layout->width_line, MAX_DIM);
    for (int axis = 0; axis < columns->dim; axis++)
        if (columns->of_axis[axis] == column)
            return FAIL(error, "column %s is chosen twice", columns_phrase(layout, column).text);
    columns->of_axis[columns->dim++] = column;
    return true;
}

static bool refuse_namesakes(const RowLayout *layout, size_t column, Error *error)
{
    return FAIL(error,
                "line %zu: more than one column is called '%s'; choose by number with "
                "--columns",
                layout->header_line, field_excerpt(layout->header.items[column]).text);
}

static bool take_chosen(Columns *columns, const RowLayout *layout, const ColumnChoice *choice,
                        Error *error)
{
    for (int i = 0; i < choice->count; i++) {
        Field name = choice->items[i].name;
        size_t column = choice->items[i].number - 1;
        size_t found = choice->items[i].number ? column < layout->width
                                               : column_names_find(&layout->header, name, &column);
        if (found == 0)
            return FAIL(error, "line %zu: there is no column '%s', only %s", layout->width_line,
                        field_excerpt(name).text, list_columns(layout, NULL, layout->width).text);
        if (found > 1)
            return refuse_namesakes(layout, column, error);
        if (!columns_add(columns, layout, column, error))
            return false;
    }
    return true;
}

static bool take_axes(Columns *columns, const RowLayout *layout, Error *error)
{
    for (int axis = 0; axis < 3; axis++) {
        size_t column, found = column_names_find_axis(&layout->header, axis, &column);
        if (found > 1)
            return FAIL(error,
                        "line %zu: more than one column is called '%s' or has the same "
                        "meaning; choose with --columns",
                        layout->header_line, field_excerpt(layout->header.items[column]).text);
        if (found == 1 && column < layout->width)
            columns->of_axis[columns->dim++] = column;
    }
    return true;
}

/* What the first rows show of a column. */
typedef struct {
    bool number, resembling, word;
} Contents;

typedef struct {
    size_t rows;
    Contents columns[MAX_COLUMNS];
} Sample;

static void sample_row(Sample *sample, const Fields *row)
{
    for (size_t column = 0; column < row->width; column++) {
        Field field = row->items[column];
        bool number = notation_is_number(field), resembling = notation_resembles_number(field);
        sample->columns[column].number |= number;
        sample->columns[column].resembling |= resembling;
        sample->columns[column].word |= field.length > 0 && !number && !resembling;
    }
}

static void take_sample(Sample *sample, const RowLayout *layout, FirstLines *top)
{
    for (size_t line = layout->first_row; line < top->count; line++) {
        const Fields *row = first_lines_split(top, line, layout->separator);
        if (top->lines[line].comment || row->width > layout->width || row->count < layout->width)
            continue;
        sample->rows++;
        sample_row(sample, row);
    }
}

/* A single number makes a column one of coordinates, so that a bad field in it is an error. */
bool columns_take_numeric(Columns *columns, const RowLayout *layout, FirstLines *top, Error *error)
{
    Sample sample = {0};
    columns->guessed = true;
    take_sample(&sample, layout, top);
    for (size_t column = 0; column < layout->width; column++) {
        Contents seen = sample.columns[column];
        bool numeric = seen.number || (seen.resembling && !seen.word) || sample.rows == 0;
        bool last_chance = columns->dim == 0 && column + 1 == layout->width;
        bool label =
            layout->header_line && column_names_is_label(fields_at(&layout->header, column));
        if ((last_chance || (numeric && !label)) && !columns_add(columns, layout, column, error))
            return false;
    }
    return true;
}

static void note_columns(const Columns *columns, const RowLayout *layout, Notes *notes)
{
    bool all_in_order = (size_t)columns->dim == layout->width;
    for (int axis = 0; axis < columns->dim; axis++)
        all_in_order &= columns->of_axis[axis] == (size_t)axis;
    /* Under other names than x and y, even taking all is a choice. */
    if (all_in_order && (!layout->header_line || column_names_are_all_known(&layout->header)))
        return;
    NOTE(notes, "using column%s %s of %zu%s", text_plural(columns->dim),
         list_columns(layout, columns->of_axis, columns->dim).text, layout->width,
         columns->chosen ? "" : "; --columns chooses others");
}

bool columns_take_named(Columns *columns, const RowLayout *layout, const ColumnChoice *choice,
                        Error *error)
{
    columns->chosen = choice->count > 0;
    return columns->chosen ? take_chosen(columns, layout, choice, error)
                           : take_axes(columns, layout, error);
}

void columns_note_degrees(Notes *notes)
{
    NOTE(notes, "longitude and latitude are degrees, but are used as x and y of a plane; so the "
                "radius is in degrees, and a disk is not round on the Earth");
}

bool columns_announce(const Columns *columns, const RowLayout *layout, Notes *notes, Error *error)
{
    if (columns->dim == 0)
        return FAIL(error,
                    "line %zu: cannot tell which of the columns %s are coordinates; choose "
                    "them with --columns",
                    layout->width_line, list_columns(layout, NULL, layout->width).text);
    note_columns(columns, layout, notes);
    bool degrees = columns->degrees;
    for (int axis = 0; axis < columns->dim; axis++)
        degrees |= column_names_is_degrees(fields_at(&layout->header, columns->of_axis[axis]));
    if (degrees)
        columns_note_degrees(notes);
    return true;
}
