#include "pointfile/number.h"

#include <string.h>

enum { LONGEST_WITH_COMMA = 400, LONGEST_COUNT = 18 };

static bool holds(Cell cell, char character)
{
    return memchr(cell.text, character, cell.length) != NULL;
}

static size_t digits_from(Cell cell, size_t start)
{
    size_t at = start;
    while (at < cell.length && cell.text[at] >= '0' && cell.text[at] <= '9')
        at++;
    return at - start;
}

static Cell without_sign(Cell cell)
{
    bool has_sign = cell.length > 0 && (cell.text[0] == '-' || cell.text[0] == '+');
    return (Cell){.text = cell.text + has_sign, .length = cell.length - has_sign};
}

/* A comma counts only with a digit after it: "1," is a number and a separator. */
static CoordSyntax parse(Cell cell, Coord *out)
{
    const char *comma = memchr(cell.text, ',', cell.length);
    if (!comma)
        return coord_parse(cell.text, cell.length, out);
    size_t at = comma - cell.text;
    if (cell.length > LONGEST_WITH_COMMA || digits_from(cell, at + 1) == 0)
        return COORD_NOT_A_NUMBER;
    char copy[LONGEST_WITH_COMMA];
    memcpy(copy, cell.text, cell.length);
    copy[at] = '.';
    return coord_parse(copy, cell.length, out);
}

bool cell_is_number(Cell cell)
{
    Coord ignored;
    return parse(cell, &ignored) != COORD_NOT_A_NUMBER;
}

bool cell_resembles_number(Cell cell)
{
    static const char *const gaps[] = {"nan",  "inf",  "infinity", "na", "n/a",
                                       "null", "none", "?",        NULL};
    Cell rest = without_sign(cell);
    if (rest.length == 0)
        return cell.length > 0;
    bool lead_in = rest.text[0] == '.' || rest.text[0] == '(';
    bool failed_formula = rest.text[0] == '#' && (holds(rest, '!') || holds(rest, '/'));
    return digits_from(rest, lead_in) > 0 || failed_formula || cell_is_among(rest, gaps);
}

bool cell_read_count(Cell cell, size_t *count)
{
    if (cell.length == 0 || cell.length > LONGEST_COUNT || digits_from(cell, 0) != cell.length)
        return false;
    *count = 0;
    for (size_t i = 0; i < cell.length; i++)
        *count = *count * 10 + (size_t)(cell.text[i] - '0');
    return true;
}

/* Up to three digits, some mark, and exactly three more. */
static bool starts_with_thousands(Cell cell)
{
    cell = without_sign(cell);
    size_t lead = digits_from(cell, 0), next = lead + 1;
    if (lead == 0 || lead > 3 || lead == cell.length || cell.text[0] == '0')
        return false;
    while (next < cell.length && (unsigned char)cell.text[next] >= 0x80)
        next++;
    return digits_from(cell, next) == 3;
}

static bool refuse(Cell cell, CoordSyntax syntax, Error *error)
{
    if (cell.length == 0)
        return FAIL(error, "the cell is empty");
    if (syntax == COORD_OUT_OF_RANGE)
        return FAIL(error, "'%s' is out of range: a coordinate is at most 1000000000 in size",
                    cell_excerpt(cell).text);
    bool grouped = starts_with_thousands(cell) && digits_from(cell, cell.length - 1) == 1;
    return FAIL(error, "'%s' is not a number%s", cell_excerpt(cell).text,
                grouped ? "; save the file without thousands separators" : "");
}

static bool note_marks(Notation *notation, Cell cell, size_t line, Error *error)
{
    bool comma = holds(cell, ',');
    if (!comma && !holds(cell, '.'))
        return true;
    size_t *own = comma ? &notation->comma_line : &notation->point_line;
    size_t other = comma ? notation->point_line : notation->comma_line;
    if (other)
        return FAIL(error,
                    "'%s' has a %s where line %zu has a %s, so one of them may group "
                    "thousands; use one decimal mark and no thousands separators",
                    cell_excerpt(cell).text, comma ? "comma" : "point", other,
                    comma ? "point" : "comma");
    if (comma && !*own)
        notation->first_comma = cell_excerpt(cell);
    if (comma && !starts_with_thousands(cell))
        notation->comma_is_decimal = true;
    if (!*own)
        *own = line;
    return true;
}

bool notation_read(Notation *notation, Cell cell, size_t line, Coord *out, Error *error)
{
    CoordSyntax syntax = parse(cell, out);
    if (!coord_was_read(syntax))
        return refuse(cell, syntax, error);
    notation->rounded += syntax == COORD_ROUNDED;
    return note_marks(notation, cell, line, error);
}

bool notation_is_settled(const Notation *notation, Error *error)
{
    return !notation->comma_line || notation->comma_is_decimal ||
           FAIL(error,
                "line %zu: the comma in '%s' may mark decimals or thousands, and no other "
                "number tells which; use decimal points, or semicolons between the columns",
                notation->comma_line, notation->first_comma.text);
}
