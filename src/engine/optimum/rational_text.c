/* Reading and writing the coordinates of a RationalPoint. */
#include <stdlib.h>
#include <string.h>

#include "engine/optimum/rational.h"

#define DIGITS "0123456789"

enum { MAX_EXPONENT = 400 };

/* The centre of a sphere through d + 1 grid points has a determinant for its denominator, which by
 * Hadamard's inequality has under 40 digits a dimension. */
static size_t digit_limit(int dim)
{
    return 1000 + 40 * (size_t)dim;
}

static bool skip_sign(char **text)
{
    return (**text == '-' || **text == '+') && *(*text)++ == '-';
}

/* GMP alone would also take blanks. */
static bool read_whole(const char *text, mpz_t value)
{
    return text[strspn(text, DIGITS)] == '\0' && mpz_set_str(value, text, 10) == 0;
}

/* Ends `text` at the first of `marks` and returns what followed, or NULL if there is none. */
static char *cut(char *text, const char *marks)
{
    char *mark = strpbrk(text, marks);
    if (!mark)
        return NULL;
    *mark = '\0';
    return mark + 1;
}

static bool fail_syntax(Error *error)
{
    return FAIL(error, "not a decimal or a fraction n/m");
}

static bool read_fraction(const char *above, const char *below, mpq_t value, Error *error)
{
    if (!read_whole(above, mpq_numref(value)) || !read_whole(below, mpq_denref(value)))
        return fail_syntax(error);
    return mpz_sgn(mpq_denref(value)) != 0 || FAIL(error, "the denominator is zero");
}

static bool read_exponent(char *text, long *exponent, Error *error)
{
    bool negative = skip_sign(&text);
    if (!*text || text[strspn(text, DIGITS)])
        return fail_syntax(error);
    long size = strtol(text, NULL, 10);
    *exponent = negative ? -size : size;
    return size <= MAX_EXPONENT || FAIL(error, "the exponent is beyond %d", MAX_EXPONENT);
}

static bool read_decimal(char *text, mpq_t value, Error *error)
{
    long exponent = 0;
    char *exponent_text = cut(text, "eE");
    if (exponent_text && !read_exponent(exponent_text, &exponent, error))
        return false;
    char *decimals = cut(text, ".");
    if (decimals) {
        exponent -= (long)strlen(decimals);
        memmove(decimals - 1, decimals, strlen(decimals) + 1);
    }
    if (!read_whole(text, mpq_numref(value)))
        return fail_syntax(error);
    mpz_ui_pow_ui(mpq_denref(value), 10, labs(exponent));
    if (exponent > 0) {
        mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(value));
        mpz_set_ui(mpq_denref(value), 1);
    }
    return true;
}

/* The value is in grid steps. */
static bool read_coordinate(const char *text, size_t most_digits, mpq_t value, Error *error)
{
    if (strlen(text) > 4 * most_digits)
        return FAIL(error, "longer than %zu characters", 4 * most_digits);
    char *copy = strdup(text), *number = copy;
    if (!copy)
        return FAIL_NO_MEMORY(error);
    bool negative = skip_sign(&number);
    const char *below = cut(number, "/");
    bool read =
        below ? read_fraction(number, below, value, error) : read_decimal(number, value, error);
    free(copy);
    if (!read)
        return false;
    if (mpq_cmp_ui(value, COORD_LIMIT / COORD_ONE, 1) > 0)
        return FAIL(error, "beyond 1e9 in size");
    mpz_mul_si(mpq_numref(value), mpq_numref(value), negative ? -COORD_ONE : COORD_ONE);
    mpq_canonicalize(value);
    return true;
}

/* Widens the common denominator as far as the value needs. */
static void set_coordinate(RationalPoint *point, int axis, const mpq_t value)
{
    mpz_t factor;
    mpz_init(factor);
    mpz_gcd(factor, point->denominator, mpq_denref(value));
    mpz_divexact(factor, mpq_denref(value), factor);
    mpz_mul(point->denominator, point->denominator, factor);
    for (int i = 0; i < axis && mpz_cmp_ui(factor, 1) != 0; i++)
        mpz_mul(point->numerators[i], point->numerators[i], factor);
    mpz_divexact(factor, point->denominator, mpq_denref(value));
    mpz_mul(point->numerators[axis], mpq_numref(value), factor);
    mpz_clear(factor);
}

static bool read_axis(RationalPoint *point, int axis, const char *text, Error *error)
{
    size_t most_digits = digit_limit(point->dim);
    mpq_t value;
    mpq_init(value);
    bool read = read_coordinate(text, most_digits, value, error);
    if (read)
        set_coordinate(point, axis, value);
    mpq_clear(value);
    if (read && mpz_sizeinbase(point->denominator, 10) > most_digits)
        return FAIL(error, "the common denominator has over %zu digits", most_digits);
    return read;
}

RationalPoint *rational_parse(int dim, const char *const *coordinates, Error *error)
{
    RationalPoint *point = rational_new(dim);
    if (!point)
        error_no_memory(error);
    for (int axis = 0; point && axis < dim; axis++) {
        if (!read_axis(point, axis, coordinates[axis], error)) {
            error_prefix(error, "coordinate %d", axis + 1);
            rational_free(point);
            return NULL;
        }
    }
    return point;
}

/* How many decimals the value has, or 0 if it has none or no end of them. */
static size_t count_decimals(const mpq_t value)
{
    mpz_t rest, five;
    mpz_init(rest);
    mpz_init_set_ui(five, 5);
    size_t fives = mpz_remove(rest, mpq_denref(value), five), twos = mpz_scan1(rest, 0);
    bool ends = mpz_popcount(rest) == 1;
    mpz_clears(rest, five, NULL);
    return !ends ? 0 : twos > fives ? twos : fives;
}

static void write_decimal(const mpq_t value, size_t decimals, char *text)
{
    mpz_t scale, whole, part;
    mpz_inits(scale, whole, part, NULL);
    mpz_abs(whole, mpq_numref(value));
    mpz_tdiv_qr(whole, part, whole, mpq_denref(value));
    mpz_ui_pow_ui(scale, 10, decimals);
    mpz_mul(part, part, scale);
    mpz_divexact(part, part, mpq_denref(value));
    text = stpcpy(text, mpq_sgn(value) < 0 ? "-" : "");
    char *point = text + strlen(mpz_get_str(text, 10, whole));
    mpz_add(part, part, scale); /* a leading 1 keeps the zeros, and the point takes its place */
    *mpz_get_str(point, 10, part) = '.';
    mpz_clears(scale, whole, part, NULL);
}

char *rational_text(const RationalPoint *point, int axis)
{
    mpq_t value;
    mpq_init(value);
    mpz_set(mpq_numref(value), point->numerators[axis]);
    mpz_mul_ui(mpq_denref(value), point->denominator, COORD_ONE);
    mpq_canonicalize(value);
    size_t decimals = count_decimals(value);
    size_t size = 2 * mpz_sizeinbase(mpq_denref(value), 10) + decimals + COORD_TEXT_SIZE;
    char *text = malloc(size);
    if (text && decimals > 0)
        write_decimal(value, decimals, text);
    else if (text)
        mpq_get_str(text, 10, value);
    mpq_clear(value);
    return text;
}
