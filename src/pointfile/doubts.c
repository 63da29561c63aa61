#include "pointfile/doubts.h"

#include <string.h>

#include "base/text.h"
#include "pointfile/number.h"

/* "0,1" above rows with decimals: what pandas writes for columns that have no names. */
static bool may_number_columns(const Layout *layout, Head *head)
{
    size_t next = layout->first_row + 1, number;
    const Cells *row = head_split(head, layout->first_row, layout->separator);
    for (size_t column = 0; column < row->width; column++)
        if (!cell_read_count(row->items[column], &number) || number != column)
            return false;
    return layout->separator == ',' && next < head->count && strchr(head->lines[next].text, '.');
}

Doubts doubts_begin(const Layout *layout, Head *head, Notes *notes)
{
    Doubts doubts = {.first_line = head->lines[layout->first_row].number};
    bool named = layout->header_line && names_are_all_known(&layout->header);
    if (named || layout->count_line || layout->tsplib)
        return doubts;
    if (!layout->header_line && may_number_columns(layout, head))
        NOTE(notes, "line %zu is taken as a point; if it only numbers the columns, remove it",
             doubts.first_line);
    const Cells *row = head_split(head, layout->first_row, layout->separator);
    if (layout->width == 1 && row->count > 1)
        NOTE(notes, "line %zu has nothing after its '%c', so the points are taken to lie on a line",
             doubts.first_line, layout->separator);
    size_t dim;
    if (row->width == 1 || (row->width == 2 && cell_read_count(row->items[1], &dim) && dim == 2))
        cell_read_count(row->items[0], &doubts.first_as_count);
    return doubts;
}

/* In the plane "3 2" is too usual a point to refuse, and "1 2" even to remark on. */
static bool settle_first_row(const Doubts *doubts, const Layout *layout, const Columns *columns,
                             Notes *notes, Error *error)
{
    size_t count = doubts->first_as_count;
    if (count < layout->width || count != doubts->points - 1)
        return true;
    if (layout->width == 1 && !columns->chosen)
        return FAIL(error,
                    "line %zu: %zu may be a point or the number of points that follow; "
                    "remove the line if it is a count, or else add --columns 1",
                    doubts->first_line, count);
    NOTE(notes, "line %zu is taken as a point; if it only counts the %zu that follow, remove it",
         doubts->first_line, count);
    return true;
}

bool doubts_settle(const Doubts *doubts, const Layout *layout, const Columns *columns, Notes *notes,
                   Error *error)
{
    if (layout->count_line && layout->count != doubts->points)
        return FAIL(error, "line %zu: this reads as a count of %zu point%s, but the file has %zu",
                    layout->count_line, layout->count, text_plural(layout->count), doubts->points);
    if (doubts->summary_line == doubts->last_line)
        return FAIL(error,
                    "line %zu: the last row is named like a total of the others; remove it, "
                    "or rename it if it is a point",
                    doubts->last_line);
    if (doubts->hidden_rows > 0)
        NOTE(notes,
             "skipped %zu comment%s with the form of a row, from line %zu; put a name that "
             "starts with a comment sign in quotes",
             doubts->hidden_rows, text_plural(doubts->hidden_rows), doubts->hidden_line);
    return settle_first_row(doubts, layout, columns, notes, error);
}
