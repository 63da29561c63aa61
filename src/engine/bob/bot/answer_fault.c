#include "engine/bob/bot/answer_fault.h"

#include <fnmatch.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/text.h"

#define BLANKS " \t\r"
#define ONLY_CENTRES "print only centres on standard output, and anything else on standard error"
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

const char *answer_fault_of_text(const char *line, const char *word)
{
    if (is_not_finite(word))
        return "a coordinate is not finite; look for a division by zero or a negative square root";
    Phrase clean = text_phrase("%.*s", (int)strcspn(word, BLANKS), word);
    for (size_t i = 0; i < COUNT_OF(mistakes); i++)
        if (fnmatch(mistakes[i].pattern, clean.text, 0) == 0)
            return mistakes[i].advice;
    const char *advice = fault_of_punctuation(line);
    return advice ? advice : ONLY_CENTRES;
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

bool answer_fault_is_rounding(const char *line, const Position *position, const Coord *centre)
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
