#include "pointfile/layout.h"

#include "base/text.h"
#include "pointfile/header.h"
#include "pointfile/number.h"
#include "pointfile/tsplib.h"

/* Below a header if there is one: the details that an export puts above it may outnumber the rows.
 */
static bool choose_typical_row(Survey *survey)
{
    Head *head = survey->head;
    size_t line = 0;
    while (line < head->count &&
           (head->lines[line].shape.words == 0 || !header_try(survey, head->lines[line].text)))
        line++;
    survey->typical = head_typical_row(head, line + 1);
    if (survey->typical == head->count)
        survey->typical = head_typical_row(head, 0);
    if (survey->typical == head->count)
        return false;
    survey->shape = head->lines[survey->typical].shape;
    const Cells *cells = head_split(head, survey->typical, survey->shape.separator);
    for (size_t column = 0; column < cells->width; column++)
        survey->is_number[column] = cell_is_number(cells->items[column]);
    return true;
}

static bool refuse_without_numbers(Survey *survey, Error *error)
{
    Head *head = survey->head;
    for (size_t line = head->count; line-- > 0;)
        if (!head->lines[line].comment)
            return FAIL(error, "no points: up to line %zu, '%s', no cell is a number",
                        head->lines[line].number, line_excerpt(head->lines[line].text).text);
    return FAIL(error, "no points: the file is empty%s", head->count ? " but for comments" : "");
}

/* "3", "3 points", or "3 2" for three points in two dimensions. */
static bool read_count(Survey *survey, size_t line, bool above_header)
{
    static const char *const nouns[] = {"points", "rows", "nodes", NULL};
    const Cells *cells = head_split(survey->head, line, survey->head->lines[line].shape.separator);
    bool too_short = cells->width < survey->shape.width;
    Cell second = cells_at(cells, 1);
    size_t dim;
    bool with_dim = too_short && cell_read_count(second, &dim) && dim == survey->shape.numbers;
    bool has_form = cells->width == 1
                        ? too_short || above_header
                        : cells->width == 2 && (with_dim || cell_is_among(second, nouns));
    return has_form && cell_read_count(cells->items[0], &survey->layout->count);
}

/* "Survey 2024", above rows that begin with a number and not with a name. */
static bool is_numbered_title(const Survey *survey, const Cells *cells)
{
    Cell word = cells_at(cells, 0);
    return survey->shape.separator == BLANKS && survey->is_number[0] && cells->width == 2 &&
           word.length > 2 && word.text[0] >= 'A' && word.text[0] <= 'Z' &&
           !cell_resembles_number(word) && cell_read_count(cells->items[1], &(size_t){0});
}

/* Whether a line is more likely a row, even a damaged one, than a title. Above a header, where
 * "Rows,250" is usual, only a whole row counts. */
static bool looks_like_row(Survey *survey, size_t line, bool above_header)
{
    const Shape *own = &survey->head->lines[line].shape, *typical = &survey->shape;
    if (own->numbers > 0 && own->words == 0)
        return true;
    const Cells *cells = head_split(survey->head, line, typical->separator);
    if (is_numbered_title(survey, cells))
        return false;
    size_t numbers = 0, resembling = 0, closing_numbers = 0;
    for (size_t column = 0; column < cells->width; column++) {
        bool is_number = cell_is_number(cells->items[column]), expected = survey->is_number[column];
        numbers += expected && is_number;
        resembling += expected && cell_resembles_number(cells->items[column]);
        closing_numbers = is_number ? closing_numbers + 1 : 0;
    }
    bool fits = cells->width <= typical->width && typical->width <= cells->count;
    if (above_header)
        return fits && numbers == typical->numbers;
    return (fits && resembling > 0) || resembling == typical->numbers ||
           (closing_numbers > 1 && closing_numbers >= typical->numbers);
}

static size_t find_first_row(Survey *survey)
{
    const Head *head = survey->head;
    size_t line = 0;
    for (; line < head->count; line++) {
        if (head->lines[line].comment || line == survey->header ||
            line_is_underline(head->lines[line].text))
            continue;
        bool above_header = survey->header != NO_LINE && line < survey->header;
        if (survey->count == NO_LINE && read_count(survey, line, above_header))
            survey->count = line;
        else if (line > survey->header || line >= survey->typical ||
                 looks_like_row(survey, line, above_header))
            break;
    }
    return line;
}

static char choose_separator(const Survey *survey, const Shape *model)
{
    const Shape *shape = &survey->shape;
    /* Under the single name x, the comma in "1,5" parts no cells. */
    if (survey->layout->header.count == 1 && shape->separator == ',' && shape->width == 2)
        return BLANKS;
    /* With only numbers between them, and no header to say otherwise, tabs just line things up. */
    if (survey->header == NO_LINE && shape->separator == '\t' && model->words == 0 &&
        model->numbers < model->width)
        return BLANKS;
    return shape->separator;
}

static void measure_rows(Survey *survey)
{
    Layout *layout = survey->layout;
    Head *head = survey->head;
    /* Of two rows that disagree, people expect the later one to be blamed. */
    bool first_decides = head->lines[layout->first_row].shape.words == 0;
    size_t model = first_decides ? layout->first_row : survey->typical;
    layout->separator = choose_separator(survey, &head->lines[model].shape);
    const Cells *row = head_split(head, model, layout->separator);
    bool ends_empty = row->width < survey->shape.width && survey->shape.width <= row->count;
    layout->width = ends_empty ? survey->shape.width : row->width;
    layout->width_line = head->lines[model].number;
    if (layout->header.width > 1)
        header_add_row_names(&layout->header, row);
    if (survey->header != NO_LINE) {
        layout->width = layout->header.width;
        layout->width_line = layout->header_line = head->lines[survey->header].number;
    }
}

static void note_titles(const Survey *survey, Notes *notes)
{
    char titles[400] = "";
    size_t count = 0;
    for (size_t i = 0; i < survey->layout->first_row; i++) {
        const HeadLine *line = &survey->head->lines[i];
        if (line->comment || i == survey->header || i == survey->count ||
            line_is_underline(line->text))
            continue;
        if (++count <= 3)
            text_append(titles, sizeof titles, "%sline %zu, '%s'", count > 1 ? "; " : "",
                        line->number, line_excerpt(line->text).text);
    }
    if (count > 3)
        text_append(titles, sizeof titles, "; and %zu more", count - 3);
    if (count > 0)
        NOTE(notes, "skipped as a title: %s", titles);
}

bool layout_find(Layout *layout, Head *head, const ColumnChoice *choice, Notes *notes, Error *error)
{
    if (tsplib_recognise(head))
        return tsplib_find_layout(layout, head, error);
    Survey survey = {
        .layout = layout, .head = head, .choice = choice, .shape.separator = ',', .count = NO_LINE};
    if (!choose_typical_row(&survey))
        return refuse_without_numbers(&survey, error);
    survey.header = header_find_by_names(&survey);
    layout->first_row = find_first_row(&survey);
    if (layout->first_row == head->count)
        return FAIL(error, "no points: nothing follows line %zu",
                    head->lines[head->count - 1].number);
    if (survey.header > layout->first_row)
        survey.header = header_find_by_width(&survey);
    measure_rows(&survey);
    note_titles(&survey, notes);
    if (survey.count != NO_LINE) {
        layout->count_line = head->lines[survey.count].number;
        NOTE(notes, "line %zu is taken as the number of points, not as a point",
             layout->count_line);
    }
    return true;
}
