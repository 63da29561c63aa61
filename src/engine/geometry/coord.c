#include "engine/geometry/coord.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

enum { DECIMALS = 9 };

#define EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))

static const uint32_t powers_of_ten[DECIMALS + 1] = {
    1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000};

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
    /* Without a branch on the sign, which in most files is a toss of a coin. */
    int first = *at < end ? **at : 0;
    *at += (first == '-') | (first == '+');
    return first == '-';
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

/* Eight digits, one a byte with the first lowest, joined into pairs, fours and then one number. */
static inline uint64_t join_digits(uint64_t digits)
{
    digits = (digits * 10 + (digits >> 8)) & UINT64_C(0x00FF00FF00FF00FF);
    digits = (digits * 100 + (digits >> 16)) & UINT64_C(0x0000FFFF0000FFFF);
    return (uint32_t)(digits * 10000 + (digits >> 32));
}

/* Appends a run of digits to `value`, which may wrap around, and returns where the run ends. */
static inline const char *gather_digits(const char *at, const char *end, uint64_t *value)
{
    uint64_t bytes;
    if (end - at >= (ptrdiff_t)sizeof bytes) {
        memcpy(&bytes, at, sizeof bytes);
        bytes = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(bytes) : bytes;
        bytes ^= EACH_BYTE('0');
        uint64_t above_nine = (bytes | (bytes + EACH_BYTE(0x80 - 10))) & EACH_BYTE(0x80);
        int count = above_nine ? __builtin_ctzll(above_nine) / 8 : 8;
        if (count > 0)
            *value = *value * powers_of_ten[count] + join_digits(bytes << (64 - 8 * count));
        at += count;
        if (count < 8)
            return at;
    }
    for (; at < end && is_digit(*at); at++)
        *value = *value * 10 + (uint64_t)(*at - '0');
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

/* The digits run from `start` to the cursor, `whole` of them before the point. */
__attribute__((noinline)) static CoordSyntax scan_carefully(const char *start, ptrdiff_t whole,
                                                            bool negative, const char **cursor,
                                                            const char *end, Coord *out)
{
    const char *digits_end = *cursor;
    int64_t kept = whole + read_exponent(cursor, end) + DECIMALS;
    CoordSyntax syntax = read_digits(start, digits_end, kept, out);
    if (negative && coord_was_read(syntax))
        *out = -*out;
    return syntax;
}

CoordSyntax coord_scan(const char **cursor, const char *end, Coord *out)
{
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
    bool may_have_exponent = digits_end < end && (*digits_end == 'e' || *digits_end == 'E');
    if (may_have_exponent || whole > DECIMALS || decimals > DECIMALS)
        return scan_carefully(start, whole, negative, cursor, end, out);
    /* Most numbers can neither overflow nor need rounding, and are not read a second time. */
    Coord size = (Coord)digits * powers_of_ten[DECIMALS - decimals];
    *out = negative ? -size : size;
    return COORD_EXACT;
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

/* The last `count` digits of `value`, with zeros in front if need be. */
static inline char *write_digits(uint64_t value, int count, char *out)
{
    for (int i = count - 1; i >= 0; i--, value /= 10)
        out[i] = (char)('0' + value % 10);
    return out + count;
}

size_t coord_format(Coord value, char out[COORD_TEXT_SIZE])
{
    uint64_t size = value < 0 ? -(uint64_t)value : (uint64_t)value;
    uint64_t whole = size / COORD_ONE, fraction = size % COORD_ONE;
    int count = 1;
    while (count <= DECIMALS && whole >= powers_of_ten[count])
        count++;
    *out = '-';
    char *at = write_digits(whole, count, out + (value < 0));
    if (fraction > 0) {
        *at++ = '.';
        /* Three at a time, so that the divisions need not wait for one another. */
        for (; fraction > 0; fraction = fraction % 1000000 * 1000)
            at = write_digits(fraction / 1000000, 3, at);
        while (at[-1] == '0')
            at--;
    }
    *at = '\0';
    return at - out;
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

/* A comma that could be of thousands is no decimal sign: "1,000", but not "0,125" or "1,5". */
static bool read_typed_decimal(const char *text, const char *end, Coord *out, bool *ambiguous)
{
    char plain[64];
    size_t length = 0;
    while (text < end && *text == ' ')
        text++;
    while (end > text && end[-1] == ' ')
        end--;
    for (; text < end && length + 1 < sizeof plain; length++) {
        bool is_minus = end - text >= 3 && text_starts_with(text, "−");
        plain[length] = (char)(is_minus ? '-' : *text);
        text += is_minus ? 3 : 1;
    }
    plain[length] = '\0';
    char *digits = plain + strspn(plain, "+-"), *comma = strchr(digits, ',');
    *ambiguous = comma && comma > digits && comma <= digits + 3 && *digits != '0' &&
                 strspn(comma + 1, "0123456789") == 3;
    if (comma)
        *comma = '.';
    return text == end && !*ambiguous && coord_was_read(coord_parse(plain, length, out));
}

bool coord_read_typed(const char *text, size_t length, Coord *out, Error *error)
{
    const char *end = text + length, *slash = memchr(text, '/', length);
    int quoted = length < 40 ? (int)length : 40;
    Coord above, below = COORD_ONE;
    bool ambiguous;
    if (read_typed_decimal(text, slash ? slash : end, &above, &ambiguous) &&
        (!slash || read_typed_decimal(slash + 1, end, &below, &ambiguous)) && below > 0) {
        Wide size = ((Wide)llabs(above) * COORD_ONE + below / 2) / below;
        *out = (Coord)(above < 0 ? -size : size);
        if (size <= COORD_LIMIT)
            return true;
    }
    return FAIL(
        error,
        ambiguous ? "'%.*s' can be read in two ways; type it with a decimal point, or with no comma"
                  : "'%.*s' is not a number from -1e9 to 1e9, such as 7, 1.5 or 3/2",
        quoted, text);
}
