#include "pointfile/table/row_reader.h"

#include <string.h>

#include "base/text.h"

static const char *skip_spaces(const char *at)
{
    while (*at == ' ')
        at++;
    return at;
}

/* NULL if no separator is there. */
static const char *skip_separator(const char *at, char separator)
{
    if (separator != BLANKS)
        at = skip_spaces(at);
    return *at == separator ? skip_spaces(at + 1) : NULL;
}

bool row_reader_read_quickly(RowReader *reader, const Line *line, Coord *point)
{
    const RowLayout *layout = reader->layout;
    const Columns *columns = reader->columns;
    Notation *notation = &reader->notation;
    /* The first decimal point has to be noted, and one after a decimal comma refused. */
    if (layout->width > MAX_DIM || (!notation->point_line && memchr(line->text, '.', line->length)))
        return false;

    Coord values[MAX_DIM];
    bool rounded[MAX_DIM];
    const char *end = line->text + line->length, *at = skip_spaces(line->text);
    for (size_t column = 0; column < layout->width; column++) {
        if (column > 0 && !(at = skip_separator(at, layout->separator)))
            return false;
        CoordSyntax syntax = coord_scan(&at, end + LINE_PADDING, &values[column]);
        if (!coord_was_read(syntax))
            return false;
        rounded[column] = syntax == COORD_ROUNDED;
    }
    if (skip_spaces(at) != end)
        return false;
    for (int axis = 0; axis < columns->dim; axis++) {
        point[axis] = values[columns->of_axis[axis]];
        notation->rounded += rounded[columns->of_axis[axis]];
    }
    return true;
}

/* Empty fields at the end of a row are neither missed nor in the way. */
static bool fits(const RowReader *reader)
{
    const Fields *fields = &reader->fields;
    if (reader->layout->least_width)
        return fields->width >= reader->layout->least_width;
    return fields->width <= reader->layout->width && reader->layout->width <= fields->count;
}

static bool is_all_numbers(const Fields *fields)
{
    for (size_t column = 0; column < fields->width; column++)
        if (!notation_is_number(fields->items[column]))
            return false;
    return true;
}

/* People line up columns with extra tabs, and type spaces between the numbers that they add. */
static void split(RowReader *reader, const char *text)
{
    fields_split(&reader->fields, text, reader->layout->separator);
    if (fits(reader))
        return;
    fields_split(&reader->fields, text, BLANKS);
    if (!fits(reader) || !is_all_numbers(&reader->fields))
        fields_split(&reader->fields, text, reader->layout->separator);
}

static bool check_form(const RowReader *reader, const char *text, size_t line, Error *error)
{
    const Fields *fields = &reader->fields;
    const RowLayout *layout = reader->layout;
    if (fields->fault == FIELDS_OPEN_QUOTE)
        return FAIL(error, "line %zu: a quote is not closed, or a cell holds a line break", line);
    if (fields->fault == FIELDS_TOO_MANY)
        return FAIL(error, "line %zu: more columns than the limit of %d", line, MAX_COLUMNS);
    if (fits(reader))
        return true;
    size_t count = fields->width > layout->width ? fields->width : fields->count;
    return FAIL(error, "line %zu: '%s' has %zu column%s, but line %zu has %zu", line,
                field_excerpt_line(text).text, count, text_plural(count), layout->width_line,
                layout->width);
}

bool row_reader_split(RowReader *reader, const char *text, size_t line, Error *error)
{
    split(reader, text);
    return check_form(reader, text, line, error);
}

bool row_reader_convert(RowReader *reader, size_t line, Coord *point, Error *error)
{
    for (int axis = 0; axis < reader->columns->dim; axis++) {
        size_t column = reader->columns->of_axis[axis];
        if (!notation_read(&reader->notation, fields_at(&reader->fields, column), line,
                           &point[axis], error)) {
            error_prefix(error, "line %zu, column %s", line,
                         columns_phrase(reader->layout, column).text);
            return false;
        }
    }
    return true;
}

bool row_reader_fits_comment(RowReader *reader, const char *text)
{
    fields_split(&reader->fields, text, reader->layout->separator);
    for (int axis = 0; axis < reader->columns->dim; axis++)
        if (!notation_is_number(fields_at(&reader->fields, reader->columns->of_axis[axis])))
            return false;
    return fits(reader);
}

bool row_reader_saw_total(const RowReader *reader)
{
    static const char *const words[] = {"total", "total:", "totals",  "grand total",
                                        "sum",   "mean",   "average", NULL};
    for (size_t column = 0; column < reader->fields.width; column++)
        if (field_is_among(reader->fields.items[column], words))
            return true;
    return false;
}

bool row_reader_saw_no_coordinates(const RowReader *reader)
{
    for (int axis = 0; axis < reader->columns->dim; axis++)
        if (!notation_is_missing(fields_at(&reader->fields, reader->columns->of_axis[axis])))
            return false;
    return true;
}
