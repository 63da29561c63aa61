#include "pointfile/table/end_checks.h"

#include <string.h>

#include "base/text.h"
#include "pointfile/table/notation.h"

enum { MOST_COUNTS = 4 };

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
    if (named || layout->count_line)
        return checks;
    if (!layout->header_line && may_number_columns(layout, top))
        NOTE(notes, "line %zu is taken as a point; if it only numbers the columns, remove it",
             checks.first_line);
    const Fields *row = first_lines_split(top, layout->first_row, layout->separator);
    if (layout->width == 1 && row->count > 1)
        NOTE(notes, "line %zu has nothing after its '%c', so the points are taken to lie on a line",
             checks.first_line, layout->separator);
    size_t counts[MOST_COUNTS] = {0};
    if (notation_read_counts(row, counts, MOST_COUNTS) == row->width) {
        memcpy(checks.first_counts, counts, sizeof checks.first_counts);
        checks.first_is_odd = counts[0] > 2 && row->width > 1 && !layout->header_line &&
                              first_lines_have_decimals(top, layout->first_row + 1);
    }
    return checks;
}

/* In the plane "3 2" is too usual a point to refuse, and "1 2" even to remark on. */
static bool settle_first_row(const EndChecks *checks, const PointInput *input, Error *error)
{
    size_t others = input->row_count - 1, width = input->layout.width;
    bool counts = others >= width && (checks->first_counts[0] == others ||
                                      (others > 2 && checks->first_counts[1] == others));
    if (counts && width == 1 && !input->columns.chosen)
        return FAIL(error,
                    "line %zu: %zu may be a point or the number of points that follow; "
                    "remove the line if it is a count, or else add --columns 1",
                    checks->first_line, others);
    if (counts)
        NOTE(input->notes,
             "line %zu is taken as a point; if it only counts the %zu that follow, remove it",
             checks->first_line, others);
    else if (checks->first_is_odd)
        NOTE(input->notes,
             "line %zu is taken as a point; if its whole numbers are counts, remove it",
             checks->first_line);
    return true;
}

bool end_checks_run(const EndChecks *checks, const PointInput *input, Error *error)
{
    if (checks->total_line)
        return FAIL(error,
                    "line %zu: the last row is named like a total of the others; remove it, "
                    "or rename it if it is a point",
                    checks->total_line);
    if (checks->hidden_rows > 0)
        NOTE(input->notes,
             "skipped %zu comment%s with the form of a row, from line %zu; put a name that "
             "starts with a comment sign in quotes",
             checks->hidden_rows, text_plural(checks->hidden_rows), checks->hidden_line);
    return settle_first_row(checks, input, error);
}
