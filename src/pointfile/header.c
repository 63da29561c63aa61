#include "pointfile/header.h"

#include <string.h>

#include "pointfile/number.h"

bool header_try(Survey *survey, const char *text)
{
    const char separators[] = {survey->shape.separator, ';', '\t', ',', '|', BLANKS};
    for (size_t i = 0; i < sizeof separators; i++) {
        cells_split(&survey->layout->header, text, separators[i]);
        if (names_give_coordinates(&survey->layout->header, survey->choice))
            return true;
    }
    return false;
}

/* ",0,1": pandas numbers the columns that have no names, and leaves its index without one. */
static bool is_numbered_header(const Survey *survey, const Cells *cells)
{
    size_t number;
    for (size_t i = 1; i < cells->width; i++)
        if (!cell_read_count(cells->items[i], &number) || number != i - 1)
            return false;
    return cells->width > 2 && cells->items[0].length == 0 && survey->is_number[0];
}

/* A sentence may mention x and y too, but it seldom has one word for each column. */
static bool is_naming_header(Survey *survey, size_t line)
{
    const HeadLine *candidate = &survey->head->lines[line];
    Cells *header = &survey->layout->header;
    cells_split(header, candidate->text, survey->shape.separator);
    if (line == 0 && is_numbered_header(survey, header))
        return true;
    if (!header_try(survey, candidate->text))
        return false;
    bool is_prose = candidate->shape.separator == BLANKS || survey->shape.separator == BLANKS;
    return !is_prose || header->width == survey->shape.width || names_are_all_known(header);
}

size_t header_find_by_names(Survey *survey)
{
    for (size_t line = 0; line <= survey->typical; line++)
        if (!survey->head->lines[line].comment && is_naming_header(survey, line))
            return line;
    return NO_LINE;
}

/* "# id x y", as NumPy writes it; or the '#' is itself the name of an index. */
static bool is_commented_header(Survey *survey, const HeadLine *line)
{
    const Cells *header = &survey->layout->header;
    return (header_try(survey, line->comment) && header->width == survey->shape.width) ||
           (header_try(survey, line->text) && header->width == survey->shape.width);
}

size_t header_find_by_width(Survey *survey)
{
    Cells *header = &survey->layout->header;
    for (size_t line = survey->layout->first_row; line-- > 0;) {
        const HeadLine *candidate = &survey->head->lines[line];
        if (candidate->comment) {
            if (is_commented_header(survey, candidate))
                return line;
        } else if (line != survey->count && !line_is_underline(candidate->text)) {
            cells_split(header, candidate->text, survey->shape.separator);
            bool is_title = survey->shape.separator == BLANKS && candidate->shape.numbers > 0;
            if (header->width == survey->shape.width && !is_title)
                return line;
        }
    }
    header->count = header->width = 0;
    return NO_LINE;
}

void header_add_row_names(Cells *header, const Cells *row)
{
    if (row->width != header->count + 1 || !row->items[0].quoted || row->items[1].quoted)
        return;
    memmove(header->items + 1, header->items, header->count * sizeof *header->items);
    header->items[0] = (Cell){.text = ""};
    header->width = header->count = row->width;
}
