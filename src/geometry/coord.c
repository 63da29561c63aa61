#include "geometry/coord.h"

#include <math.h>

enum { DECIMALS = 9 };

static bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static const char *skip_digits(const char *at, const char *end)
{
    while (at < end && is_digit(*at))
        at++;
    return at;
}

static bool read_sign(const char **at, const char *end)
{
    return *at < end && (**at == '-' || **at == '+') && *(*at)++ == '-';
}

static bool read_exponent(const char *at, const char *end, int64_t *exponent)
{
    *exponent = 0;
    if (at == end)
        return true;
    if (*at != 'e' && *at != 'E')
        return false;
    at++;
    bool negative = read_sign(&at, end);
    if (at == end || skip_digits(at, end) != end)
        return false;
    for (; at < end && *exponent < INT32_MAX; at++)
        *exponent = *exponent * 10 + (*at - '0');
    if (negative)
        *exponent = -*exponent;
    return true;
}

/* Takes the first `kept` digits as a whole number and rounds by the rest. */
static CoordSyntax read_digits(const char *at, const char *end, int64_t kept, Coord *out)
{
    uint64_t size = 0;
    bool rounded = false;
    for (; at < end && size <= COORD_LIMIT; at++) {
        if (*at == '.')
            continue;
        if (kept > 0)
            size = size * 10 + (uint64_t)(*at - '0');
        else if (*at != '0')
            rounded = true;
        if (kept-- == 0 && *at >= '5')
            size++;
    }
    for (; kept > 0 && size != 0 && size <= COORD_LIMIT; kept--)
        size *= 10;
    if (size > COORD_LIMIT)
        return COORD_OUT_OF_RANGE;
    *out = (Coord)size;
    return rounded ? COORD_ROUNDED : COORD_EXACT;
}

CoordSyntax coord_parse(const char *text, size_t length, Coord *out)
{
    const char *end = text + length;
    bool negative = read_sign(&text, end);
    const char *point = skip_digits(text, end);
    bool has_point = point < end && *point == '.';
    const char *digits_end = has_point ? skip_digits(point + 1, end) : point;
    int64_t exponent;
    if (digits_end - text == has_point || !read_exponent(digits_end, end, &exponent))
        return COORD_NOT_A_NUMBER;
    CoordSyntax syntax = read_digits(text, digits_end, point - text + exponent + DECIMALS, out);
    if (negative && coord_was_read(syntax))
        *out = -*out;
    return syntax;
}

size_t coord_format(Coord value, char out[COORD_TEXT_SIZE])
{
    uint64_t size = value < 0 ? -(uint64_t)value : (uint64_t)value;
    int decimals = DECIMALS;
    for (; decimals > 0 && size % 10 == 0; decimals--)
        size /= 10;
    char reversed[COORD_TEXT_SIZE];
    int count = 0;
    for (; size > 0 || count <= decimals; size /= 10)
        reversed[count++] = (char)('0' + size % 10);
    size_t length = 0;
    if (value < 0)
        out[length++] = '-';
    while (count > 0) {
        if (count == decimals)
            out[length++] = '.';
        out[length++] = reversed[--count];
    }
    out[length] = '\0';
    return length;
}

CoordText coord_text(Coord value)
{
    CoordText result;
    coord_format(value, result.text);
    return result;
}

Coord coord_from_double(double value)
{
    if (isnan(value))
        return 0;
    return llround(fmax(-1e9, fmin(1e9, value)) * (double)COORD_ONE);
}
