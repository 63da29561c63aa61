#include "pointfile/table/header_row.h"

#include <string.h>

#include "pointfile/table/notation.h"

bool header_row_try(LayoutSearch *search, const char *text)
{
    const char separators[] = {search->form.separator, ';', '\t', ',', '|', BLANKS};
    for (size_t i = 0; i < sizeof separators; i++) {
        fields_split(&search->layout->header, text, separators[i]);
        if (column_names_give_coordinates(&search->layout->header, search->choice))
            return true;
    }
    return false;
}

/* ",0,1": pandas numbers the columns that have no names, and leaves its index without one. */
static bool is_numbered_header(const LayoutSearch *search, const Fields *fields)
{
    size_t number;
    for (size_t i = 1; i < fields->width; i++)
        if (!notation_read_count(fields->items[i], &number) || number != i - 1)
            return false;
    return fields->width > 2 && fields->items[0].length == 0 && search->is_number[0];
}

/* A sentence may mention x and y too, but it seldom has one word for each column. */
static bool is_naming_header(LayoutSearch *search, size_t line)
{
    const KeptLine *candidate = &search->top->lines[line];
    Fields *header = &search->layout->header;
    fields_split(header, candidate->text, search->form.separator);
    if (line == 0 && is_numbered_header(search, header))
        return true;
    if (!header_row_try(search, candidate->text))
        return false;
    bool is_prose = candidate->form.separator == BLANKS || search->form.separator == BLANKS;
    return !is_prose || header->width == search->form.width || column_names_are_all_known(header);
}

size_t header_row_find_by_names(LayoutSearch *search)
{
    for (size_t line = 0; line <= search->typical; line++)
        if (!search->top->lines[line].comment && is_naming_header(search, line))
            return line;
    return NO_LINE;
}

/* "# id x y", as NumPy writes it; or the '#' is itself the name of an index. */
static bool is_commented_header(LayoutSearch *search, const KeptLine *line)
{
    const Fields *header = &search->layout->header;
    return (header_row_try(search, line->comment) && header->width == search->form.width) ||
           (header_row_try(search, line->text) && header->width == search->form.width);
}

/* Whether the rows have one field more than the header, and their first is in quotes, a word, or a
 * number that rises from row to row. */
static bool has_row_names(LayoutSearch *search)
{
    size_t rows = 0, last = 0, number = 0;
    bool quoted = true;
    for (size_t line = search->layout->first_row; line < search->top->count; line++) {
        if (search->top->lines[line].comment)
            continue;
        const Fields *row = first_lines_split(search->top, line, search->form.separator);
        if (row->width != search->layout->header.count + 1)
            return quoted && rows > 0;
        quoted &= row->items[0].quoted && !fields_at(row, 1).quoted;
        bool counts = notation_read_count(row->items[0], &number);
        if (!row->items[0].quoted &&
            (counts ? number <= last : notation_resembles_number(row->items[0])))
            return false;
        last = number;
        rows++;
    }
    return rows > (quoted ? 0 : 1);
}

size_t header_row_find_by_width(LayoutSearch *search)
{
    Fields *header = &search->layout->header;
    for (size_t line = search->layout->first_row; line-- > 0;) {
        const KeptLine *candidate = &search->top->lines[line];
        if (candidate->comment) {
            if (is_commented_header(search, candidate))
                return line;
        } else if (line != search->count && !clean_line_is_underline(candidate->text)) {
            fields_split(header, candidate->text, search->form.separator);
            bool is_title = search->form.separator == BLANKS && candidate->form.numbers > 0;
            Field first = fields_at(header, 0);
            bool from_r = (first.quoted || FIELD_IS(first, "V1", "X1")) && has_row_names(search);
            if ((header->width == search->form.width || from_r) && !is_title)
                return line;
        }
    }
    header->count = header->width = 0;
    return NO_LINE;
}

void header_row_add_names(LayoutSearch *search)
{
    Fields *header = &search->layout->header;
    if (!has_row_names(search))
        return;
    memmove(header->items + 1, header->items, header->count * sizeof *header->items);
    header->items[0] = (Field){.text = ""};
    header->width = ++header->count;
}
