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

/* Leaves the cursor where it is if no whole exponent is there. */
static int64_t read_exponent(const char **cursor, const char *end)
{
    if (*cursor == end || (**cursor != 'e' && **cursor != 'E'))
        return 0;
    const char *at = *cursor + 1;
    bool negative = read_sign(&at, end);
    if (at == end || !is_digit(*at))
        return 0;
    *cursor = skip_digits(at, end);
    int64_t size = 0;
    for (; at < *cursor && size < INT32_MAX; at++)
        size = size * 10 + (*at - '0');
    return negative ? -size : size;
}

/* Appends a run of digits to `value`, which may wrap around, and returns where the run ends. */
static const char *gather_digits(const char *at, const char *end, uint64_t *value)
{
    uint64_t sum = *value;
    for (; at < end && is_digit(*at); at++)
        sum = sum * 10 + (uint64_t)(*at - '0');
    *value = sum;
    return at;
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

CoordSyntax coord_scan(const char **cursor, const char *end, Coord *out)
{
    static const Coord last_place[DECIMALS + 1] = {1000000000, 100000000, 10000000, 1000000, 100000,
                                                   10000,      1000,      100,      10,      1};
    const char *start = *cursor;
    bool negative = read_sign(&start, end);
    uint64_t digits = 0;
    const char *point = gather_digits(start, end, &digits);
    bool has_point = point < end && *point == '.';
    const char *digits_end = has_point ? gather_digits(point + 1, end, &digits) : point;
    ptrdiff_t whole = point - start, decimals = digits_end - point - has_point;
    if (whole + decimals == 0)
        return COORD_NOT_A_NUMBER;
    *cursor = digits_end;
    int64_t exponent = read_exponent(cursor, end);

    /* Most numbers can neither overflow nor need rounding, and are not read a second time. */
    CoordSyntax syntax = COORD_EXACT;
    if (exponent == 0 && whole <= DECIMALS && decimals <= DECIMALS)
        *out = (Coord)digits * last_place[decimals];
    else
        syntax = read_digits(start, digits_end, whole + exponent + DECIMALS, out);
    if (coord_was_read(syntax))
        *out = negative ? -*out : *out;
    return syntax;
}

CoordSyntax coord_parse(const char *text, size_t length, Coord *out)
{
    const char *end = text + length;
    Coord value;
    CoordSyntax syntax = coord_scan(&text, end, &value);
    if (text != end)
        return COORD_NOT_A_NUMBER;
    if (coord_was_read(syntax))
        *out = value;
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
