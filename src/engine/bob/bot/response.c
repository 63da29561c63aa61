#include "engine/bob/bot/response.h"

#include <fnmatch.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/text.h"
#include "engine/game/game.h"

#define BLANKS " \t\r"

/* A miss of up to 1e-5 is taken for rounding: C and C++ print six digits unless told otherwise. */
#define ROUNDING_MISS 1.0000001e-5

#define ONLY_CENTRES "print only centres on standard output, and anything else on standard error"
#define ONLY_POINTS                                                                                \
    "print only points and 'end' on standard output, and anything else on standard error"
#define NOT_ITS_NUMBERS "that is an object, not its numbers; print each coordinate by itself"
#define NO_VALUE "a coordinate has no value; look for a missing return or a wrong index"
#define NOT_FILLED_IN "the format was printed without its values; in Python, write f\"{x} {y}\""

/* Shell patterns for the first word that is not a number. A control character in it is a '?'. */
static const struct {
    const char *pattern, *advice;
} mistakes[] = {
    {"[?][[][0-9]*m*", "it has colour codes; print plain text"},
    {"[?][?][0-9-][?]*", "it is in UTF-16; print ASCII or UTF-8"},
    {"*np.*(*", "NumPy 2 adds the type's name in repr() and in lists; print float(x) for each "
                "coordinate, or use print(*centre)"},
    {"<[a-z]*", NOT_ITS_NUMBERS},
    {"[[]object", NOT_ITS_NUMBERS},
    {"[[][DF]@*", NOT_ITS_NUMBERS},
    {"System.*", NOT_ITS_NUMBERS},
    {"ARRAY(0x*", NOT_ITS_NUMBERS},
    {"*[[:alnum:]]([['0-9.-]*", "it has the name of a type; print each coordinate as a plain "
                                "number, as float(x) gives in Python"},
    {"[[]1]", "R's print() adds [1]; use cat(centre, \"\\n\")"},
    {"point", "answer with the numbers alone, and print anything else on standard error"},
    {"game", "only a 'point' line takes an answer"},
    {"None", NO_VALUE},
    {"undefined", NO_VALUE},
    {"null", NO_VALUE},
    {"{[a-z]*}", NOT_FILLED_IN},
    {"%*[fg]", NOT_FILLED_IN},
    {"*[0-9]\\\\n", "it ends with a backslash and an n; print a real newline"},
    {"*[0-9][+-]*[0-9][ij]*", "a coordinate is complex; look for the root of a negative number"},
    {"−[0-9]*", "it has a typographic minus sign; print '-'"},
    {"[\"'][0-9.-]*", "leave out the quotes"},
    {"b'*", "that is a bytes object; print text"},
};

static bool is_not_finite(const char *word)
{
    char *end;
    return !isfinite(strtod(word, &end)) && strchr(BLANKS, *end);
}

/* NULL unless the line has only numbers and punctuation. */
static const char *fault_of_punctuation(const char *line)
{
    if (line[strspn(line, "0123456789+-.eE,;/()[]{}" BLANKS)] || !strpbrk(line, "0123456789"))
        return NULL;
    if (strpbrk(line, "()[]{}"))
        return "write plain numbers with spaces between, and no brackets or commas";
    if (strchr(line, '/'))
        return "write decimals, not fractions";
    if (strchr(line, '.') && strpbrk(line, ",;"))
        return "put only spaces between the numbers, and nothing between their digits";
    if (strpbrk(line, ",;"))
        return "put spaces between the numbers, and write a point for decimals; a decimal comma "
               "comes from the locale, so start the command with LC_ALL=C";
    return "put a space between the numbers";
}

/* What to change in a line whose `word` is not a number. */
static const char *fault_of_text(const char *line, const char *word, const char *otherwise)
{
    if (is_not_finite(word))
        return "a coordinate is not finite; look for a division by zero or a negative square root";
    Phrase clean = text_phrase("%.*s", (int)strcspn(word, BLANKS), word);
    for (size_t i = 0; i < COUNT_OF(mistakes); i++)
        if (fnmatch(mistakes[i].pattern, clean.text, 0) == 0)
            return mistakes[i].advice;
    const char *advice = fault_of_punctuation(line);
    return advice ? advice : otherwise;
}

/* How far the bot's own value may be from what it printed: half a unit of the last digit. */
static double printing_error(const char *word, size_t length, double value)
{
    size_t point = strcspn(word, "." BLANKS), mark = strcspn(word, "eEdD" BLANKS);
    if (strcspn(word, "xX" BLANKS) < length)
        return 0;
    /* With no point it is exact, or it is from %g or cout, which keep six digits. */
    double place = floor(log10(fmax(fabs(value), 1))) - 5;
    if (point < mark)
        place = (mark < length ? strtod(word + mark + 1, NULL) : 0) - (double)(mark - point - 1);
    double error = pow(10, place) / 2;
    /* More decimals do not help a value that was kept in a float. */
    bool is_float = fabs((float)value - value) <= 2 * error;
    return is_float ? error + fabs(value) * 0x1p-23 : error;
}

/* Moves one coordinate by at most `reach`, to where the ball comes nearest to the point. */
static void move_closer(const Position *position, Coord *centre, int axis, Coord reach)
{
    Coord low = coord_clamp(centre[axis] - reach), high = coord_clamp(centre[axis] + reach);
    Coord level = position->last_point[axis], best = centre[axis];
    const Coord choices[] = {best, low, high, level < low || level > high ? best : level};
    double least = INFINITY;
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        centre[axis] = choices[i];
        double miss = space_clearance(position->space, centre, position->last_point);
        if (miss < least) {
            least = miss;
            best = choices[i];
        }
    }
    centre[axis] = best;
}

bool response_miss_is_rounding(const char *line, const Position *position, const Coord *centre)
{
    Coord meant[MAX_DIM];
    space_copy_point(position->space, centre, meant);
    for (int i = 0; i < position->space->dim; i++) {
        line += strspn(line, BLANKS);
        size_t length = strcspn(line, BLANKS);
        double error = printing_error(line, length, coord_to_double(centre[i]));
        move_closer(position, meant, i, coord_from_double(error) + 1);
        line += length;
    }
    return space_covers(position->space, meant, position->last_point);
}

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

static bool read_numbers(const char *line, int dim, Coord *centre, const char *advice, Error *error)
{
    size_t count = 0;
    for (const char *word = line + strspn(line, BLANKS); *word; count++) {
        size_t length = strcspn(word, BLANKS);
        Coord value;
        CoordSyntax syntax = read_number(word, length, &value);
        if (syntax == COORD_NOT_A_NUMBER)
            return FAIL(error, "%s", fault_of_text(line, word, advice));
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

static bool parse(const char *line, int dim, Coord *place, const char *advice, Error *error)
{
    if (read_numbers(line, dim, place, advice, error))
        return true;
    char start[61];
    text_copy(start, sizeof start, line);
    error_prefix(error, "the bot answered '%s%s'", start, strcmp(start, line) != 0 ? "..." : "");
    return false;
}

bool response_parse(const char *line, int dim, Coord *centre, Error *error)
{
    return parse(line, dim, centre, ONLY_CENTRES, error);
}

bool response_parse_point(const char *line, int dim, Coord *point, Error *error)
{
    return parse(line, dim, point, ONLY_POINTS, error);
}

bool response_make_legal(const Position *position, Coord *centre, Error *error)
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
