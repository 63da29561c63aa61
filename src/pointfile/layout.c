#include "pointfile/layout.h"

#include <string.h>

#include "base/text.h"
#include "pointfile/number.h"
#include "pointfile/tsplib.h"

#define NO_LINE SIZE_MAX

/* Lines are numbered as in the Head. */
typedef struct {
    Layout *layout;
    Head *head;
    const ColumnChoice *choice;
    size_t typical; /* the row that other lines are compared with */
    Shape shape;    /* its shape */
    bool is_number[MAX_COLUMNS];
    size_t header, count;
} Survey;

/* Splits the line into the layout's header, by whichever separator makes it name the coordinates.
 */
static bool names_coordinates(Survey *survey, const char *text)
{
    const char separators[] = {survey->shape.separator, ';', '\t', ',', BLANKS};
    for (size_t i = 0; i < sizeof separators; i++) {
        cells_split(&survey->layout->header, text, separators[i]);
        if (names_give_coordinates(&survey->layout->header, survey->choice))
            return true;
    }
    return false;
}

/* Below a header if there is one: the details that an export puts above it may outnumber the rows.
 */
static bool choose_typical_row(Survey *survey)
{
    Head *head = survey->head;
    size_t line = 0;
    while (line < head->count &&
           (head->lines[line].comment || !names_coordinates(survey, head->lines[line].text)))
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
    if (!names_coordinates(survey, candidate->text))
        return false;
    bool is_prose = candidate->shape.separator == BLANKS || survey->shape.separator == BLANKS;
    return !is_prose || header->width == survey->shape.width || names_are_all_known(header);
}

/* "3", or "3 2" for three points in two dimensions. */
static bool read_count(Survey *survey, size_t line, bool above_header)
{
    const Cells *cells = head_split(survey->head, line, survey->head->lines[line].shape.separator);
    size_t dim;
    bool with_dim =
        cells->width == 2 && cell_read_count(cells->items[1], &dim) && dim == survey->shape.numbers;
    return (above_header || cells->width < survey->shape.width) &&
           (cells->width == 1 || with_dim) &&
           cell_read_count(cells->items[0], &survey->layout->count);
}

/* Whether a line is more likely a row, even a damaged one, than a title. Above a header, where
 * "Rows,250" is usual, only a whole row counts. */
static bool looks_like_row(Survey *survey, size_t line, bool above_header)
{
    const Shape *own = &survey->head->lines[line].shape, *typical = &survey->shape;
    if (own->numbers > 0 && own->words == 0)
        return true;
    const Cells *cells = head_split(survey->head, line, typical->separator);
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

static bool is_underline(const char *text)
{
    return text[strspn(text, " \t-=_+")] == '\0' && strpbrk(text, "-=") && strlen(text) > 3;
}

static size_t find_naming_header(Survey *survey)
{
    for (size_t line = 0; line <= survey->typical; line++)
        if (!survey->head->lines[line].comment && is_naming_header(survey, line))
            return line;
    return NO_LINE;
}

static size_t find_first_row(Survey *survey)
{
    const Head *head = survey->head;
    size_t line = 0;
    for (; line < head->count; line++) {
        if (head->lines[line].comment || line == survey->header ||
            is_underline(head->lines[line].text))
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

/* "# id x y", as NumPy writes it; or the '#' is itself the name of an index. */
static bool is_commented_header(Survey *survey, const HeadLine *line)
{
    const Cells *header = &survey->layout->header;
    return (names_coordinates(survey, line->comment) && header->width == survey->shape.width) ||
           (names_coordinates(survey, line->text) && header->width == survey->shape.width);
}

/* The nearest line above the rows with a word for each column. */
static size_t find_other_header(Survey *survey)
{
    Cells *header = &survey->layout->header;
    for (size_t line = survey->layout->first_row; line-- > 0;) {
        const HeadLine *candidate = &survey->head->lines[line];
        if (candidate->comment) {
            if (is_commented_header(survey, candidate))
                return line;
        } else if (line != survey->count && !is_underline(candidate->text)) {
            cells_split(header, candidate->text, survey->shape.separator);
            if (header->width == survey->shape.width)
                return line;
        }
    }
    header->count = header->width = 0;
    return NO_LINE;
}

/* R writes its row names in quotes, and nothing above them. */
static void name_row_names(Cells *header, const Cells *row)
{
    if (row->width != header->count + 1 || !row->items[0].quoted || row->items[1].quoted)
        return;
    memmove(header->items + 1, header->items, header->count * sizeof *header->items);
    header->items[0] = (Cell){.text = ""};
    header->width = header->count = row->width;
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
        name_row_names(&layout->header, row);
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
        if (line->comment || i == survey->header || i == survey->count || is_underline(line->text))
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
    survey.header = find_naming_header(&survey);
    layout->first_row = find_first_row(&survey);
    if (layout->first_row == head->count)
        return FAIL(error, "no points: nothing follows line %zu",
                    head->lines[head->count - 1].number);
    if (survey.header > layout->first_row)
        survey.header = find_other_header(&survey);
    measure_rows(&survey);
    note_titles(&survey, notes);
    if (survey.count != NO_LINE) {
        layout->count_line = head->lines[survey.count].number;
        NOTE(notes, "line %zu is taken as the number of points, not as a point",
             layout->count_line);
    }
    return true;
}
