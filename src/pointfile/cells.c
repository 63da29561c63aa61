#include "pointfile/cells.h"

#include <string.h>

#include "base/array.h"
#include "base/text.h"

#define OPENING_BRACKETS "([{"
#define CLOSING_BRACKETS ")]}"

static bool is_one_of(char character, const char *set)
{
    return character && strchr(set, character);
}

static const char *skip_forward(const char *at, const char *end, const char *set)
{
    while (at < end && is_one_of(*at, set))
        at++;
    return at;
}

static const char *skip_back(const char *start, const char *at, const char *set)
{
    while (at > start && is_one_of(at[-1], set))
        at--;
    return at;
}

static bool holds_any(const char *at, const char *end, const char *set)
{
    return at + strcspn(at, set) < end;
}

Cell cell_trimmed(const char *start, const char *end)
{
    while (start < end && is_blank(*start))
        start++;
    while (end > start && is_blank(end[-1]))
        end--;
    return (Cell){.text = start, .length = end - start};
}

/* "1 2 # note" has a comment, but the names in "Store #5, 1, 2" and "1, 2, http://a" do not. */
static const char *end_before_comment(const char *line)
{
    if (!strpbrk(line, "#/"))
        return line + strlen(line);
    bool quoted = false;
    char last = '\0'; /* that is not blank */
    const char *at = line;
    for (; *at; at++) {
        quoted ^= *at == '"';
        size_t sign = *at == '#' ? 1 : at[0] == '/' && at[1] == '/' ? 2 : 0;
        if (sign && last && !quoted) {
            bool stands_alone = is_blank(at[-1]) && at[sign] == ' ';
            if (stands_alone || is_one_of(last, "0123456789" CLOSING_BRACKETS))
                break;
        }
        if (!is_blank(*at))
            last = *at;
    }
    return at;
}

static void add(Cells *cells, Cell cell)
{
    if (cells->count == MAX_COLUMNS) {
        cells->fault = CELLS_TOO_MANY;
        return;
    }
    cells->items[cells->count++] = cell;
    if (cell.length > 0)
        cells->width = cells->count;
}

/* Narrows the line to the inside of "(1, 2)" or "A = (1, 2)", keeping the name as a cell. A lone
 * "(2)" may be an accountant's -2, and "(1, 2) (3, 4)" is not one point: those are left to fail. */
static void unwrap_tuple(Cells *cells, const char **start, const char **end)
{
    const char *opening = *start + strcspn(*start, OPENING_BRACKETS);
    if (opening >= *end)
        return;
    const char *closed = skip_back(opening, *end, " \t,;\"");
    const char *first = skip_forward(opening, closed, OPENING_BRACKETS " ");
    const char *last = skip_back(first, closed, CLOSING_BRACKETS " ");
    if (last == closed || !holds_any(first, last, " \t,;") ||
        holds_any(first, last, OPENING_BRACKETS CLOSING_BRACKETS))
        return;
    const char *name = skip_forward(*start, opening, " \t\"");
    const char *name_end = skip_back(name, opening, " \t\",;:=");
    if (name < name_end) {
        if (is_one_of(*name, "0123456789+-.") || holds_any(name, name_end, "\t,;"))
            return;
        add(cells, cell_trimmed(name, name_end));
    }
    *start = first;
    *end = last;
}

static const char *find_separator(const char *at, const char *end, char separator)
{
    while (at < end && *at != separator && !(separator == BLANKS && *at == '\t'))
        at++;
    return at;
}

/* Two quotes in a row stand for one. */
static const char *find_closing_quote(const char *opening, const char *end)
{
    for (const char *at = opening + 1; at < end; at++) {
        if (*at != *opening)
            continue;
        if (at + 1 == end || at[1] != *opening)
            return at;
        at++;
    }
    return NULL;
}

/* Returns where the cell ends. A single quote that is not closed is an apostrophe. */
static const char *take_cell(Cells *cells, const char *at, const char *end, char separator)
{
    bool opens = at < end && (*at == '"' || *at == '\'');
    const char *closing = opens ? find_closing_quote(at, end) : NULL;
    if (opens && !closing && *at == '"')
        cells->fault = CELLS_OPEN_QUOTE;
    const char *stop = find_separator(closing ? closing : at, end, separator);
    Cell cell = cell_trimmed(at, stop);
    if (closing && closing == cell.text + cell.length - 1) {
        cell = cell_trimmed(at + 1, closing);
        cell.quoted = true;
    }
    add(cells, cell);
    return stop;
}

void cells_split(Cells *cells, const char *line, char separator)
{
    cells->count = cells->width = 0;
    cells->fault = CELLS_WHOLE;
    const char *at = line, *end = end_before_comment(line);
    unwrap_tuple(cells, &at, &end);
    if (separator == BLANKS)
        end = skip_back(at, end, " \t,;"); /* as the rows of a matrix end */
    for (; cells->fault != CELLS_TOO_MANY; at++) {
        while (at < end && is_blank(*at) && (*at != separator || separator == BLANKS))
            at++;
        if (at == end && separator == BLANKS)
            return;
        at = take_cell(cells, at, end, separator);
        if (at == end)
            return;
    }
}

Cell cells_at(const Cells *cells, size_t column)
{
    return column < cells->count ? cells->items[column] : (Cell){.text = ""};
}

/* ASCII and Latin-1, whatever the locale. In UTF-8 the latter's capitals follow a 0xC3. */
static int lower_case_at(Cell cell, size_t i)
{
    int byte = (unsigned char)cell.text[i];
    bool accented = i > 0 && (unsigned char)cell.text[i - 1] == 0xC3 && byte < 0x9F;
    return accented || (byte >= 'A' && byte <= 'Z') ? byte + 0x20 : byte;
}

bool cell_equals(Cell cell, Cell other)
{
    if (cell.length != other.length)
        return false;
    for (size_t i = 0; i < cell.length; i++)
        if (lower_case_at(cell, i) != lower_case_at(other, i))
            return false;
    return true;
}

bool cell_is_among(Cell cell, const char *const *words)
{
    for (; *words; words++)
        if (cell_equals(cell, (Cell){.text = *words, .length = strlen(*words)}))
            return true;
    return false;
}

Excerpt cell_excerpt(Cell cell)
{
    Excerpt excerpt = {""};
    size_t room = sizeof excerpt.text - strlen("...");
    text_append(excerpt.text, room, "%.*s", (int)cell.length, cell.text);
    if (cell.length >= room)
        text_append(excerpt.text, sizeof excerpt.text, "...");
    for (char *tab = excerpt.text; (tab = strchr(tab, '\t'));)
        *tab = ' ';
    text_clean(excerpt.text);
    return excerpt;
}

Excerpt line_excerpt(const char *line)
{
    return cell_excerpt(cell_trimmed(line, line + strlen(line)));
}

/* DOS ends a file with 0x1A. */
bool line_is_empty(const char *line)
{
    return line[strspn(line, " \t\f,;\"[]\x1A")] == '\0';
}

bool line_is_underline(const char *line)
{
    return line[strspn(line, " \t-=_+|:")] == '\0' && strpbrk(line, "-=") && strlen(line) > 3;
}

const char *line_comment(const char *line)
{
    static const char *const signs[] = {"#", "%", "//", "```"};
    /* A spreadsheet writes these in place of a number, so they begin a damaged row. */
    static const char *const failed_formulas[] = {"#N/A",  "#DIV/0!", "#VALUE!", "#REF!",
                                                  "#NUM!", "#NAME?",  "#NULL!",  NULL};
    line += strspn(line, " \t");
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (strncmp(line, signs[i], strlen(signs[i])) != 0)
            continue;
        Cell first = {.text = line, .length = strcspn(line, " \t,;")};
        return cell_is_among(first, failed_formulas) ? NULL : line + strspn(line, signs[i]);
    }
    return NULL;
}
