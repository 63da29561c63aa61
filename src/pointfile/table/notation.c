#include "pointfile/table/notation.h"

#include <string.h>

enum { LONGEST_WITH_COMMA = 400, LONGEST_COUNT = 18 };

static bool holds(Field field, char character)
{
    return memchr(field.text, character, field.length) != NULL;
}

static size_t digits_from(Field field, size_t start)
{
    size_t at = start;
    while (at < field.length && field.text[at] >= '0' && field.text[at] <= '9')
        at++;
    return at - start;
}

static Field without_sign(Field field)
{
    bool has_sign = field.length > 0 && (field.text[0] == '-' || field.text[0] == '+');
    return (Field){.text = field.text + has_sign, .length = field.length - has_sign};
}

/* A comma counts only with a digit after it: "1," is a number and a separator. */
static CoordSyntax parse(Field field, Coord *out)
{
    const char *comma = memchr(field.text, ',', field.length);
    if (!comma)
        return coord_parse(field.text, field.length, out);
    size_t at = comma - field.text;
    if (field.length > LONGEST_WITH_COMMA || digits_from(field, at + 1) == 0)
        return COORD_NOT_A_NUMBER;
    char copy[LONGEST_WITH_COMMA];
    memcpy(copy, field.text, field.length);
    copy[at] = '.';
    return coord_parse(copy, field.length, out);
}

bool notation_is_number(Field field)
{
    Coord ignored;
    return parse(field, &ignored) != COORD_NOT_A_NUMBER;
}

bool notation_is_missing(Field field)
{
    return FIELD_IS(field, "", "nan", "-nan", "na", "n/a", "#n/a", "null", "none", "?", "-");
}

bool notation_resembles_number(Field field)
{
    Field rest = without_sign(field);
    if (rest.length == 0)
        return field.length > 0;
    bool lead_in = rest.text[0] == '.' || rest.text[0] == '(';
    bool failed_formula = rest.text[0] == '#' && (holds(rest, '!') || holds(rest, '/'));
    return digits_from(rest, lead_in) > 0 || failed_formula || notation_is_missing(rest) ||
           FIELD_IS(rest, "inf", "infinity");
}

bool notation_read_count(Field field, size_t *count)
{
    if (field.length == 0 || field.length > LONGEST_COUNT || digits_from(field, 0) != field.length)
        return false;
    *count = 0;
    for (size_t i = 0; i < field.length; i++)
        *count = *count * 10 + (size_t)(field.text[i] - '0');
    return true;
}

size_t notation_read_counts(const Fields *fields, size_t *counts, size_t most)
{
    size_t found = 0;
    while (found < most && notation_read_count(fields_at(fields, found), &counts[found]))
        found++;
    return found;
}

/* Up to three digits, some mark, and exactly three more. */
static bool starts_with_thousands(Field field)
{
    field = without_sign(field);
    size_t lead = digits_from(field, 0), next = lead + 1;
    if (lead == 0 || lead > 3 || lead == field.length || field.text[0] == '0')
        return false;
    while (next < field.length && (unsigned char)field.text[next] >= 0x80)
        next++;
    return digits_from(field, next) == 3;
}

static bool refuse(Field field, CoordSyntax syntax, Error *error)
{
    if (field.length == 0)
        return FAIL(error, "the cell is empty");
    if (syntax == COORD_OUT_OF_RANGE)
        return FAIL(error, "'%s' is out of range: a coordinate is at most 1000000000 in size",
                    field_excerpt(field).text);
    bool grouped = starts_with_thousands(field) && digits_from(field, field.length - 1) == 1;
    return FAIL(error, "'%s' is not a number%s", field_excerpt(field).text,
                grouped ? "; save the file without thousands separators" : "");
}

static bool note_marks(Notation *notation, Field field, size_t line, Error *error)
{
    bool comma = holds(field, ',');
    if (!comma && !holds(field, '.'))
        return true;
    size_t *own = comma ? &notation->comma_line : &notation->point_line;
    size_t other = comma ? notation->point_line : notation->comma_line;
    if (other)
        return FAIL(error,
                    "'%s' has a %s where line %zu has a %s, so one of them may group "
                    "thousands; use one decimal mark and no thousands separators",
                    field_excerpt(field).text, comma ? "comma" : "point", other,
                    comma ? "point" : "comma");
    if (comma && !*own)
        notation->first_comma = field_excerpt(field);
    if (comma && !starts_with_thousands(field))
        notation->comma_is_decimal = true;
    if (!*own)
        *own = line;
    return true;
}

bool notation_read(Notation *notation, Field field, size_t line, Coord *out, Error *error)
{
    CoordSyntax syntax = parse(field, out);
    if (!coord_was_read(syntax))
        return refuse(field, syntax, error);
    notation->rounded += syntax == COORD_ROUNDED;
    return note_marks(notation, field, line, error);
}

bool notation_is_settled(const Notation *notation, Error *error)
{
    return !notation->comma_line || notation->comma_is_decimal ||
           FAIL(error,
                "line %zu: the comma in '%s' may mark decimals or thousands, and no other "
                "number tells which; use decimal points, or semicolons between the columns",
                notation->comma_line, notation->first_comma.text);
}
