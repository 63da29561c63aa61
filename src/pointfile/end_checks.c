#include "pointfile/end_checks.h"

#include <string.h>

#include "base/text.h"
#include "pointfile/notation.h"

/* "0,1" above rows with decimals: what pandas writes for columns that have no names. */
static bool may_number_columns(const RowLayout *layout, FirstLines *top)
{
    size_t next = layout->first_row + 1, number;
    const Fields *row = first_lines_split(top, layout->first_row, layout->separator);
    for (size_t column = 0; column < row->width; column++)
        if (!notation_read_count(row->items[column], &number) || number != column)
            return false;
    return layout->separator == ',' && next < top->count && strchr(top->lines[next].text, '.');
}

EndChecks end_checks_begin(const RowLayout *layout, FirstLines *top, Notes *notes)
{
    EndChecks checks = {.first_line = top->lines[layout->first_row].number};
    bool named = layout->header_line && column_names_are_all_known(&layout->header);
    if (named || layout->count_line || layout->tsplib)
        return checks;
    if (!layout->header_line && may_number_columns(layout, top))
        NOTE(notes, "line %zu is taken as a point; if it only numbers the columns, remove it",
             checks.first_line);
    const Fields *row = first_lines_split(top, layout->first_row, layout->separator);
    if (layout->width == 1 && row->count > 1)
        NOTE(notes, "line %zu has nothing after its '%c', so the points are taken to lie on a line",
             checks.first_line, layout->separator);
    size_t dim;
    if (row->width == 1 ||
        (row->width == 2 && notation_read_count(row->items[1], &dim) && dim == 2))
        notation_read_count(row->items[0], &checks.first_as_count);
    return checks;
}

/* In the plane "3 2" is too usual a point to refuse, and "1 2" even to remark on. */
static bool settle_first_row(const EndChecks *checks, const RowLayout *layout,
                             const Columns *columns, Notes *notes, Error *error)
{
    size_t count = checks->first_as_count;
    if (count < layout->width || count != checks->points - 1)
        return true;
    if (layout->width == 1 && !columns->chosen)
        return FAIL(error,
                    "line %zu: %zu may be a point or the number of points that follow; "
                    "remove the line if it is a count, or else add --columns 1",
                    checks->first_line, count);
    NOTE(notes, "line %zu is taken as a point; if it only counts the %zu that follow, remove it",
         checks->first_line, count);
    return true;
}

bool end_checks_run(const EndChecks *checks, const RowLayout *layout, const Columns *columns,
                    Notes *notes, Error *error)
{
    if (layout->count_line && layout->count != checks->points)
        return FAIL(error, "line %zu: this reads as a count of %zu point%s, but the file has %zu",
                    layout->count_line, layout->count, text_plural(layout->count), checks->points);
    if (checks->summary_line == checks->last_line)
        return FAIL(error,
                    "line %zu: the last row is named like a total of the others; remove it, "
                    "or rename it if it is a point",
                    checks->last_line);
    if (checks->hidden_rows > 0)
        NOTE(notes,
             "skipped %zu comment%s with the form of a row, from line %zu; put a name that "
             "starts with a comment sign in quotes",
             checks->hidden_rows, text_plural(checks->hidden_rows), checks->hidden_line);
    return settle_first_row(checks, layout, columns, notes, error);
}
