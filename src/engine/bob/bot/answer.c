#include "engine/bob/bot/answer.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "engine/bob/bot/answer_fault.h"
#include "engine/game/game.h"

#define BLANKS " \t\r"

/* A miss of up to 1e-5 is taken for rounding: C and C++ print six digits unless told otherwise. */
#define ROUNDING_MISS 1.0000001e-5

/* Fortran writes 1.5D-3 for 1.5e-3. */
static CoordSyntax read_fortran(const char *word, size_t length, Coord *out)
{
    char copy[64];
    size_t mark = strcspn(word, "dD" BLANKS);
    if (mark >= length || length > sizeof copy)
        return COORD_NOT_A_NUMBER;
    memcpy(copy, word, length);
    copy[mark] = 'e';
    return coord_parse(copy, length, out);
}

/* C's %a and Python's float.hex() write 0x1.8p-1 for 0.75. */
static CoordSyntax read_hexadecimal(const char *word, size_t length, Coord *out)
{
    if (strcspn(word, "xX" BLANKS) >= length || !strchr("+-0", word[0]))
        return COORD_NOT_A_NUMBER;
    char *end;
    double value = strtod(word, &end);
    if (end != word + length || isnan(value))
        return COORD_NOT_A_NUMBER;
    *out = coord_from_double(value);
    return fabs(value) <= coord_to_double(COORD_LIMIT) ? COORD_ROUNDED : COORD_OUT_OF_RANGE;
}

static CoordSyntax read_number(const char *word, size_t length, Coord *out)
{
    CoordSyntax syntax = coord_parse(word, length, out);
    if (syntax == COORD_NOT_A_NUMBER)
        syntax = read_fortran(word, length, out);
    if (syntax == COORD_NOT_A_NUMBER)
        syntax = read_hexadecimal(word, length, out);
    return syntax;
}

static bool read_numbers(const char *line, int dim, Coord *centre, Error *error)
{
    size_t count = 0;
    for (const char *word = line + strspn(line, BLANKS); *word; count++) {
        size_t length = strcspn(word, BLANKS);
        Coord value;
        CoordSyntax syntax = read_number(word, length, &value);
        if (syntax == COORD_NOT_A_NUMBER)
            return FAIL(error, "%s", answer_fault_of_text(line, word));
        if (syntax == COORD_OUT_OF_RANGE)
            return FAIL(error, "coordinate %zu is beyond 1000000000", count + 1);
        if (count < (size_t)dim)
            centre[count] = value;
        word += length + strspn(word + length, BLANKS);
    }
    return count == (size_t)dim ||
           FAIL(error, "that is %zu number%s, but the dimension is %d%s", count, text_plural(count),
                dim, count == 1 ? "; write them all on one line, with spaces between" : "");
}

bool answer_parse(const char *line, int dim, Coord *centre, Error *error)
{
    if (read_numbers(line, dim, centre, error))
        return true;
    char start[61];
    text_copy(start, sizeof start, line);
    error_prefix(error, "the bot answered '%s%s'", start, strcmp(start, line) != 0 ? "..." : "");
    return false;
}

bool answer_make_legal(const Position *position, Coord *centre, Error *error)
{
    const Space *space = position->space;
    if (space_clearance(space, centre, position->last_point) < ROUNDING_MISS)
        space_pull_in(space, centre, position->last_point);
    if (game_ball_is_legal(position, centre, error))
        return true;
    error_prefix(error, "the bot answered %s to the point %s", point_phrase(space, centre).text,
                 point_phrase(space, position->last_point).text);
    return false;
}
