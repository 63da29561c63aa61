#include "pointfile/table/layout_search.h"

#include "base/text.h"
#include "pointfile/table/header_row.h"
#include "pointfile/table/notation.h"

/* Below a header if there is one: an export may put more lines above it than there are rows. */
static bool choose_typical_row(LayoutSearch *search)
{
    FirstLines *top = search->top;
    size_t line = 0;
    while (line < top->count &&
           (top->lines[line].form.words == 0 || !header_row_try(search, top->lines[line].text)))
        line++;
    search->typical = first_lines_typical_row(top, line + 1);
    if (search->typical == top->count)
        search->typical = first_lines_typical_row(top, 0);
    if (search->typical == top->count)
        return false;
    search->form = top->lines[search->typical].form;
    const Fields *fields = first_lines_split(top, search->typical, search->form.separator);
    for (size_t column = 0; column < fields->width; column++)
        search->is_number[column] = notation_is_number(fields->items[column]);
    return true;
}

static bool refuse_without_numbers(LayoutSearch *search, Error *error)
{
    FirstLines *top = search->top;
    for (size_t line = top->count; line-- > 0;)
        if (!top->lines[line].comment)
            return FAIL(error, "no points: up to line %zu, '%s', no cell is a number",
                        top->lines[line].number, field_excerpt_line(top->lines[line].text).text);
    return FAIL(error, "no points: the file is empty%s", top->count ? " but for comments" : "");
}

/* "250 2" above points in the plane has the form of one of them. It is a count if the rows agree
 * with it; where they go on past the first lines, if they have decimals and it has none. */
static bool agrees_with_rows(const LayoutSearch *search, size_t line, size_t count, bool dim_first)
{
    const FirstLines *top = search->top;
    size_t rows = 0;
    for (size_t i = line + 1; i < top->count; i++)
        rows += !top->lines[i].comment;
    bool decimals = first_lines_have_decimals(top, line + 1);
    if (top->uncommented_count == MOST_FIRST_LINES)
        return decimals && count >= rows;
    return count == rows && (decimals || (rows > 2 && !dim_first));
}

/* "3", "3 points", or for three points in two dimensions "3 2" or "2 3". */
static bool read_count(LayoutSearch *search, size_t line, bool above_header)
{
    const Fields *fields =
        first_lines_split(search->top, line, search->top->lines[line].form.separator);
    size_t counts[2] = {0}, given = notation_read_counts(fields, counts, 2);
    size_t dim = search->form.numbers;
    bool sure = fields->width < search->form.width || above_header, found = false;
    if (given == 1 && fields->width <= 2) {
        found = fields->width == 1 ? sure : FIELD_IS(fields->items[1], "points", "rows", "nodes");
    } else if (given == 2 && fields->width == 2 && (counts[0] == dim || counts[1] == dim)) {
        bool dim_first = counts[1] != dim;
        counts[0] = counts[dim_first];
        sure = fields->width < search->form.width || (above_header && counts[0] > 2);
        found = sure ||
                (search->header == NO_LINE && agrees_with_rows(search, line, counts[0], dim_first));
        search->layout->count_may_be_point = found && !sure;
    }
    if (found)
        search->layout->count = counts[0];
    return found;
}

/* "Survey 2024", above rows that begin with a number and not with a name. */
static bool is_numbered_title(const LayoutSearch *search, const Fields *fields)
{
    Field word = fields_at(fields, 0);
    return search->form.separator == BLANKS && search->is_number[0] && fields->width == 2 &&
           word.length > 2 && word.text[0] >= 'A' && word.text[0] <= 'Z' &&
           !notation_resembles_number(word) && notation_read_count(fields->items[1], &(size_t){0});
}

/* Whether a line is more likely a row, even a damaged one, than a title. Above a header, where
 * "Rows,250" is usual, only a whole row counts. */
static bool looks_like_row(LayoutSearch *search, size_t line, bool above_header)
{
    const LineForm *own = &search->top->lines[line].form, *typical = &search->form;
    if (own->numbers > 0 && own->words == 0)
        return true;
    const Fields *fields = first_lines_split(search->top, line, typical->separator);
    if (is_numbered_title(search, fields))
        return false;
    size_t numbers = 0, resembling = 0, closing_numbers = 0;
    for (size_t column = 0; column < fields->width; column++) {
        bool is_number = notation_is_number(fields->items[column]),
             expected = search->is_number[column];
        numbers += expected && is_number;
        resembling += expected && notation_resembles_number(fields->items[column]);
        closing_numbers = is_number ? closing_numbers + 1 : 0;
    }
    bool fits = fields->width <= typical->width && typical->width <= fields->count;
    if (above_header)
        return fits && numbers == typical->numbers;
    return (fits && resembling > 0) || resembling == typical->numbers ||
           (closing_numbers > 1 && closing_numbers >= typical->numbers);
}

static size_t find_first_row(LayoutSearch *search)
{
    const FirstLines *top = search->top;
    size_t line = 0;
    for (; line < top->count; line++) {
        if (top->lines[line].comment || line == search->header ||
            clean_line_is_underline(top->lines[line].text))
            continue;
        bool above_header = search->header != NO_LINE && line < search->header;
        if (search->count == NO_LINE && read_count(search, line, above_header))
            search->count = line;
        else if (line > search->header || line >= search->typical ||
                 looks_like_row(search, line, above_header))
            break;
    }
    return line;
}

static char choose_separator(const LayoutSearch *search, const LineForm *model)
{
    const LineForm *form = &search->form;
    /* Under the single name x, the comma in "1,5" parts no fields. */
    if (search->layout->header.count == 1 && form->separator == ',' && form->width == 2)
        return BLANKS;
    /* With only numbers between them, and no header to say otherwise, tabs just line things up. */
    if (search->header == NO_LINE && form->separator == '\t' && model->words == 0 &&
        model->numbers < model->width)
        return BLANKS;
    return form->separator;
}

static void measure_rows(LayoutSearch *search)
{
    RowLayout *layout = search->layout;
    FirstLines *top = search->top;
    /* Of two rows that disagree, people expect the later one to be blamed. */
    bool first_decides = top->lines[layout->first_row].form.words == 0;
    size_t model = first_decides ? layout->first_row : search->typical;
    layout->separator = choose_separator(search, &top->lines[model].form);
    const Fields *row = first_lines_split(top, model, layout->separator);
    bool ends_empty = row->width < search->form.width && search->form.width <= row->count;
    layout->width = ends_empty ? search->form.width : row->width;
    layout->width_line = top->lines[model].number;
    if (layout->header.width > 1)
        header_row_add_names(search);
    if (search->header != NO_LINE) {
        layout->width = layout->header.width;
        layout->width_line = layout->header_line = top->lines[search->header].number;
    }
}

static void note_titles(const LayoutSearch *search, Notes *notes)
{
    char titles[400] = "";
    size_t count = 0;
    for (size_t i = 0; i < search->layout->first_row; i++) {
        const KeptLine *line = &search->top->lines[i];
        if (line->comment || i == search->header || i == search->count ||
            clean_line_is_underline(line->text))
            continue;
        if (++count <= 3)
            text_append(titles, sizeof titles, "%sline %zu, '%s'", count > 1 ? "; " : "",
                        line->number, field_excerpt_line(line->text).text);
    }
    if (count > 3)
        text_append(titles, sizeof titles, "; and %zu more", count - 3);
    if (count > 0)
        NOTE(notes, "skipped as a title: %s", titles);
}

bool layout_search_run(RowLayout *layout, FirstLines *top, const ColumnChoice *choice, Notes *notes,
                       Error *error)
{
    LayoutSearch search = {
        .layout = layout, .top = top, .choice = choice, .form.separator = ',', .count = NO_LINE};
    if (!choose_typical_row(&search))
        return refuse_without_numbers(&search, error);
    search.header = header_row_find_by_names(&search);
    layout->first_row = find_first_row(&search);
    if (layout->first_row == top->count)
        return FAIL(error, "no points: nothing follows line %zu",
                    top->lines[top->count - 1].number);
    if (search.header > layout->first_row)
        search.header = header_row_find_by_width(&search);
    measure_rows(&search);
    note_titles(&search, notes);
    if (search.count != NO_LINE) {
        layout->count_line = top->lines[search.count].number;
        NOTE(notes, "line %zu is taken as the number of points, not as a point",
             layout->count_line);
    }
    return true;
}
