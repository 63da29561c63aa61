/* Rows and columns as people type or save them: what a file is if it has no structure of its own.
 *
 * The commonest form among the kept lines is that of a row. Each line above the first row is then
 * the header, a count or a title. The search gives a line by its place among the kept ones. */
#include <string.h>

#include "pointfile/formats/point_format.h"
#include "pointfile/table/rows.h"

#define NO_LINE SIZE_MAX
#define MOST_COUNTS 4

typedef struct {
    PointInput *input;
    RowLayout *layout;
    size_t typical; /* the row that other lines are compared with */
    LineForm form;  /* of that row */
    bool is_number[MAX_COLUMNS];
    size_t header, count;
} LayoutSearch;

/* Such as "-----", under a header. */
static bool is_underline(const char *line)
{
    return line[strspn(line, " \t-=_+|:")] == '\0' && strpbrk(line, "-=") && strlen(line) > 3;
}

static bool same_form(const LineForm *a, const LineForm *b)
{
    return a->separator == b->separator && a->width == b->width && a->pattern == b->pattern;
}

/* A row of several numbers and nothing else is much the likeliest to be a point. */
static size_t votes_for(const PointInput *input, size_t line)
{
    const LineForm *form = &input->kept[line].form;
    size_t votes = 0;
    for (size_t i = line; i < input->kept_count; i++)
        votes += same_form(form, &input->kept[i].form);
    return form->numbers > 1 && form->words == 0 ? 4 * votes : votes;
}

/* The earliest line from `first` on of the commonest form with a number in it, if there is one. A
 * tie goes to the later form, since titles come first. */
static size_t find_typical_row(const PointInput *input, size_t first)
{
    size_t typical = input->kept_count, most = 0;
    for (size_t line = first; line < input->kept_count; line++) {
        size_t votes = input->kept[line].form.numbers ? votes_for(input, line) : 0;
        if (votes > 0 && votes >= most) {
            typical = line;
            most = votes;
        }
    }
    return typical;
}

/* Whether there are two lines or more from `first` on, and nearly all have a decimal point. */
static bool have_decimals(const PointInput *input, size_t first)
{
    size_t lines = 0, without = 0;
    for (size_t line = first; line < input->kept_count; line++) {
        lines += !input->kept[line].comment;
        without += !input->kept[line].comment && !strchr(input->kept[line].text, '.');
    }
    return lines >= 2 && 50 * without < lines;
}

/* Whether some separator makes it so. The fields are left in the layout's header. */
static bool names_coordinates(LayoutSearch *search, const char *text)
{
    const char separators[] = {search->form.separator, ';', '\t', ',', '|', BLANKS};
    for (size_t i = 0; i < sizeof separators; i++) {
        fields_split(&search->layout->header, text, separators[i]);
        if (column_names_give_coordinates(&search->layout->header,
                                          &search->input->options->columns))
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
    const KeptLine *candidate = &search->input->kept[line];
    Fields *header = &search->layout->header;
    fields_split(header, candidate->text, search->form.separator);
    if (line == 0 && is_numbered_header(search, header))
        return true;
    if (!names_coordinates(search, candidate->text))
        return false;
    bool is_prose = candidate->form.separator == BLANKS || search->form.separator == BLANKS;
    return !is_prose || header->width == search->form.width || column_names_are_all_known(header);
}

static size_t find_header_by_names(LayoutSearch *search)
{
    for (size_t line = 0; line <= search->typical; line++)
        if (!search->input->kept[line].comment && is_naming_header(search, line))
            return line;
    return NO_LINE;
}

/* "# id x y", as NumPy writes it; or the '#' is itself the name of an index. */
static bool is_commented_header(LayoutSearch *search, const KeptLine *line)
{
    const Fields *header = &search->layout->header;
    return (names_coordinates(search, line->comment) && header->width == search->form.width) ||
           (names_coordinates(search, line->text) && header->width == search->form.width);
}

/* Whether the rows have one field more than the header, and their first is in quotes, a word, or a
 * number that rises from row to row. */
static bool has_row_names(LayoutSearch *search)
{
    size_t rows = 0, last = 0, number = 0;
    bool quoted = true;
    for (size_t line = search->layout->first_row; line < search->input->kept_count; line++) {
        if (search->input->kept[line].comment)
            continue;
        const Fields *row = point_input_split(search->input, line, search->form.separator);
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

/* The nearest line above the first row with a word for each column. */
static size_t find_header_by_width(LayoutSearch *search)
{
    Fields *header = &search->layout->header;
    for (size_t line = search->layout->first_row; line-- > 0;) {
        const KeptLine *candidate = &search->input->kept[line];
        if (candidate->comment) {
            if (is_commented_header(search, candidate))
                return line;
        } else if (line != search->count && !is_underline(candidate->text)) {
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

/* R writes a name before each row, and nothing above them. */
static void add_column_of_names(LayoutSearch *search)
{
    Fields *header = &search->layout->header;
    if (!has_row_names(search))
        return;
    memmove(header->items + 1, header->items, header->count * sizeof *header->items);
    header->items[0] = (Field){.text = ""};
    header->width = ++header->count;
}

/* Below a header if there is one: an export may put more lines above it than there are rows. */
static bool choose_typical_row(LayoutSearch *search)
{
    PointInput *input = search->input;
    size_t line = 0;
    while (line < input->kept_count && (input->kept[line].form.words == 0 ||
                                        !names_coordinates(search, input->kept[line].text)))
        line++;
    search->typical = find_typical_row(input, line + 1);
    if (search->typical == input->kept_count)
        search->typical = find_typical_row(input, 0);
    if (search->typical == input->kept_count)
        return false;
    search->form = input->kept[search->typical].form;
    const Fields *fields = point_input_split(input, search->typical, search->form.separator);
    for (size_t column = 0; column < fields->width; column++)
        search->is_number[column] = notation_is_number(fields->items[column]);
    return true;
}

static bool refuse_without_numbers(PointInput *input)
{
    if (input->uncommented_count == 0)
        return REFUSE_AT(input, 0, "no points: the file is empty%s",
                         input->kept_count ? " but for comments" : "");
    const KeptLine *last = &input->kept[input->uncommented[input->uncommented_count - 1]];
    return REFUSE_AT(input, 0, "no points: up to line %zu, '%s', no cell is a number", last->number,
                     field_excerpt_line(last->text).text);
}

/* "250 2" above points in the plane has the form of one of them. It is a count if the rows agree
 * with it; where they go on past the first lines, if they have decimals and it has none. */
static bool agrees_with_rows(const LayoutSearch *search, size_t line, size_t count, bool dim_first)
{
    const PointInput *input = search->input;
    size_t rows = 0;
    for (size_t i = line + 1; i < input->kept_count; i++)
        rows += !input->kept[i].comment;
    bool decimals = have_decimals(input, line + 1);
    if (input->uncommented_count == MOST_FIRST_LINES)
        return decimals && count >= rows;
    return count == rows && (decimals || (rows > 2 && !dim_first));
}

/* "3", "3 points", or for three points in two dimensions "3 2" or "2 3". */
static bool read_count(LayoutSearch *search, size_t line, bool above_header)
{
    const Fields *fields =
        point_input_split(search->input, line, search->input->kept[line].form.separator);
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
    const LineForm *own = &search->input->kept[line].form, *typical = &search->form;
    if (own->numbers > 0 && own->words == 0)
        return true;
    const Fields *fields = point_input_split(search->input, line, typical->separator);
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
    const PointInput *input = search->input;
    size_t line = 0;
    for (; line < input->kept_count; line++) {
        if (input->kept[line].comment || line == search->header ||
            is_underline(input->kept[line].text))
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
    PointInput *input = search->input;
    /* Of two rows that disagree, people expect the later one to be blamed. */
    bool first_decides = input->kept[layout->first_row].form.words == 0;
    size_t model = first_decides ? layout->first_row : search->typical;
    layout->separator = choose_separator(search, &input->kept[model].form);
    const Fields *row = point_input_split(input, model, layout->separator);
    bool ends_empty = row->width < search->form.width && search->form.width <= row->count;
    layout->width = ends_empty ? search->form.width : row->width;
    layout->width_line = input->kept[model].number;
    if (layout->header.width > 1)
        add_column_of_names(search);
    if (search->header != NO_LINE) {
        layout->width = layout->header.width;
        layout->width_line = layout->header_line = input->kept[search->header].number;
    }
}

static void note_titles(const LayoutSearch *search)
{
    char titles[400] = "";
    size_t count = 0;
    for (size_t i = 0; i < search->layout->first_row; i++) {
        const KeptLine *line = &search->input->kept[i];
        if (line->comment || i == search->header || i == search->count || is_underline(line->text))
            continue;
        if (++count <= 3)
            text_append(titles, sizeof titles, "%sline %zu, '%s'", count > 1 ? "; " : "",
                        line->number, field_excerpt_line(line->text).text);
    }
    if (count > 3)
        text_append(titles, sizeof titles, "; and %zu more", count - 3);
    if (count > 0)
        NOTE(search->input, "skipped as a title: %s", titles);
}

/* What the kept rows show of a column. */
typedef struct {
    bool number, resembling, word;
} Contents;

/* Returns how many rows there were. */
static size_t sample_columns(PointInput *input, Contents seen[MAX_COLUMNS])
{
    const RowLayout *layout = &input->layout;
    size_t rows = 0;
    for (size_t line = layout->first_row; line < input->kept_count; line++) {
        const Fields *row = point_input_split(input, line, layout->separator);
        if (input->kept[line].comment || !rows_fit(input))
            continue;
        rows++;
        for (size_t column = 0; column < row->width; column++) {
            Field field = row->items[column];
            bool number = notation_is_number(field), resembling = notation_resembles_number(field);
            seen[column].number |= number;
            seen[column].resembling |= resembling;
            seen[column].word |= field.length > 0 && !number && !resembling;
        }
    }
    return rows;
}

/* A single number makes a column one of coordinates, so that a bad field in it is an error. For the
 * same reason the last column is taken if no other is. */
static bool choose_columns(PointInput *input)
{
    const RowLayout *layout = &input->layout;
    Contents seen[MAX_COLUMNS] = {0};
    bool unseen = sample_columns(input, seen) == 0, numeric[MAX_COLUMNS], any = false;
    for (size_t i = 0; i < layout->width; i++) {
        bool label = layout->header_line && column_names_is_label(fields_at(&layout->header, i));
        bool numbers = unseen || seen[i].number || (seen[i].resembling && !seen[i].word);
        numeric[i] = (numbers && !label) || (!any && i + 1 == layout->width);
        any |= numeric[i];
    }
    return rows_choose_columns(input, numeric);
}

static bool find_layout(PointInput *input)
{
    RowLayout *layout = &input->layout;
    LayoutSearch search = {input, layout, .form.separator = ',', .count = NO_LINE};
    if (!choose_typical_row(&search))
        return refuse_without_numbers(input);
    search.header = find_header_by_names(&search);
    layout->first_row = find_first_row(&search);
    if (layout->first_row == input->kept_count)
        return REFUSE_AT(input, 0, "no points: nothing follows line %zu",
                         input->kept[input->kept_count - 1].number);
    if (search.header > layout->first_row)
        search.header = find_header_by_width(&search);
    measure_rows(&search);
    note_titles(&search);
    if (search.count != NO_LINE) {
        layout->count_line = input->kept[search.count].number;
        NOTE(input, "line %zu is taken as the number of points, not as a point",
             layout->count_line);
    }
    return choose_columns(input);
}

/* Only the end can settle some things, such as whether the first line counts the rest. A stream
 * cannot wait for that, so the points are handed out and the verdict comes last. */
typedef struct {
    size_t first_line, first_counts[2]; /* the first row, and the counts that it may announce */
    bool first_is_odd;                  /* it has whole numbers, and the next rows have decimals */
    size_t total_line;                  /* of the last row, if that is named like "Total" */
    size_t hidden_rows, hidden_line;    /* comments that look like rows, and the first of them */
} EndChecks;

/* "0,1" above rows with decimals: what pandas writes for columns that have no names. */
static bool may_number_columns(PointInput *input)
{
    const RowLayout *layout = &input->layout;
    size_t next = layout->first_row + 1, number;
    const Fields *row = point_input_split(input, layout->first_row, layout->separator);
    for (size_t column = 0; column < row->width; column++)
        if (!notation_read_count(row->items[column], &number) || number != column)
            return false;
    return layout->separator == ',' && next < input->kept_count &&
           strchr(input->kept[next].text, '.');
}

static void examine_first_row(PointInput *input, EndChecks *checks)
{
    const RowLayout *layout = &input->layout;
    checks->first_line = input->kept[layout->first_row].number;
    bool named = layout->header_line && column_names_are_all_known(&layout->header);
    if (named || layout->count_line)
        return;
    if (!layout->header_line && may_number_columns(input))
        NOTE(input, "line %zu is taken as a point; if it only numbers the columns, remove it",
             checks->first_line);
    const Fields *row = point_input_split(input, layout->first_row, layout->separator);
    if (layout->width == 1 && row->count > 1)
        NOTE(input, "line %zu has nothing after its '%c', so the points are taken to lie on a line",
             checks->first_line, layout->separator);
    /* A count may stand beside other things, such as a radius. */
    for (size_t i = 0; i < 2 && row->width <= MOST_COUNTS; i++)
        notation_read_count(fields_at(row, i), &checks->first_counts[i]);
    checks->first_is_odd =
        notation_read_counts(row, (size_t[MOST_COUNTS]){0}, MOST_COUNTS) == row->width &&
        checks->first_counts[0] > 2 && row->width > 1 && !layout->header_line &&
        have_decimals(input, layout->first_row + 1);
}

/* In the plane "3 2" is too usual a point to refuse, and "1 2" even to remark on. */
static bool settle_first_row(PointInput *input, const EndChecks *checks)
{
    size_t others = input->row_count - 1, width = input->layout.width;
    bool counts = others >= width && (checks->first_counts[0] == others ||
                                      (others > 2 && checks->first_counts[1] == others));
    if (counts && width == 1 && !input->columns.chosen)
        return REFUSE_AT(input, checks->first_line,
                         "%zu may be a point or the number of points that follow; "
                         "remove the line if it is a count, or else add --columns 1",
                         others);
    if (counts)
        NOTE(input,
             "line %zu is taken as a point; if it only counts the %zu that follow, remove it",
             checks->first_line, others);
    else if (checks->first_is_odd)
        NOTE(input, "line %zu is taken as a point; if its whole numbers are counts, remove it",
             checks->first_line);
    return true;
}

static void check_end(PointInput *input, const EndChecks *checks)
{
    if (checks->total_line)
        REFUSE_AT(input, checks->total_line,
                  "the last row is named like a total of the others; remove it, "
                  "or rename it if it is a point");
    if (checks->hidden_rows > 0)
        NOTE(input,
             "skipped %zu comment%s with the form of a row, from line %zu; put a name that "
             "starts with a comment sign in quotes",
             checks->hidden_rows, text_plural(checks->hidden_rows), checks->hidden_line);
    settle_first_row(input, checks);
}

/* Counts a comment that would be a whole row if its sign were part of a name, as in "#1,2,3". */
static void examine_comment(PointInput *input, EndChecks *checks)
{
    fields_split(&input->fields, input->text, input->layout.separator);
    for (int axis = 0; axis < input->columns.dim; axis++)
        if (!notation_is_number(fields_at(&input->fields, input->columns.of_axis[axis])))
            return;
    if (rows_fit(input) && checks->hidden_rows++ == 0)
        checks->hidden_line = input->line;
}

static bool open_table(PointInput *input, void *state)
{
    if (!find_layout(input))
        return true;
    input->notation.comma_is_decimal = input->layout.separator == ';';
    examine_first_row(input, state);
    while (input->next_kept < input->layout.first_row && point_input_advance(input))
        if (point_input_comment(input->text))
            examine_comment(input, state);
    return true;
}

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

/* For a line of bare numbers, straight from the Source. After a false, the line must be cleaned and
 * split; after a true, that would have given the same point. */
static bool read_quickly(PointInput *input, Coord *point)
{
    const Line *line = &input->raw;
    const RowLayout *layout = &input->layout;
    const Columns *columns = &input->columns;
    Notation *notation = &input->notation;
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
    input->row_count++;
    return true;
}

static bool names_total(const Fields *row)
{
    for (size_t i = 0; i < row->width; i++)
        if (FIELD_IS(row->items[i], "total", "total:", "totals", "grand total", "sum", "mean",
                     "average"))
            return true;
    return false;
}

static bool next_point(PointInput *input, void *state, Coord *point)
{
    EndChecks *checks = state;
    if (!point_input_advance(input)) {
        check_end(input, checks);
    } else if (!input->text && read_quickly(input, point)) {
        checks->total_line = 0;
        return true;
    } else if (point_input_clean(input) && point_input_comment(input->text)) {
        examine_comment(input, checks);
    } else if (!input->failed && !point_input_is_empty(input->text)) {
        rows_split(input);
        if (!rows_read(input, point))
            return false;
        checks->total_line = names_total(&input->fields) ? input->line : 0;
        return true;
    }
    return false;
}

const PointFormat loose_table_format = {sizeof(EndChecks), open_table, next_point};
