#include "support/test.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "base/array.h"
#include "base/random.h"

static void assert_reads(const char *text, CoordSyntax syntax, Coord expected)
{
    Coord value = 0;
    if (coord_parse(text, strlen(text), &value) != syntax || value != expected)
        fail_msg("\"%s\" gave %" PRId64 " or the wrong verdict", text, value);
}

TEST(reads_every_notation_exactly)
{
    assert_reads("0", COORD_EXACT, 0);
    assert_reads("-0.0", COORD_EXACT, 0);
    assert_reads("+.5", COORD_EXACT, 500000000);
    assert_reads("5.", COORD_EXACT, 5000000000);
    assert_reads("-1.25E+2", COORD_EXACT, -125000000000);
    assert_reads("1e-9", COORD_EXACT, 1);
    assert_reads("0000000000000000000000012.5000000000000000000000", COORD_EXACT, 12500000000);
    assert_reads("999999999.999999999", COORD_EXACT, COORD_LIMIT - 1);
    assert_reads("-1e9", COORD_EXACT, -COORD_LIMIT);
    assert_reads("0e99999999999999999999", COORD_EXACT, 0);
}

TEST(rounds_halves_away_from_zero)
{
    assert_reads("0.0000000005", COORD_ROUNDED, 1);
    assert_reads("-0.0000000005", COORD_ROUNDED, -1);
    assert_reads("0.00000000049999999999", COORD_ROUNDED, 0);
    assert_reads("0.9999999999", COORD_ROUNDED, COORD_ONE);
    assert_reads("0.30000000000000004", COORD_ROUNDED, 300000000);
    assert_reads("7e-99999999999999999999", COORD_ROUNDED, 0);
}

TEST(refuses_what_is_too_large_or_no_number)
{
    static const char *const large[] = {"1000000000.000000001", "-1e10", "18446744073709551617",
                                        "1e99999999999999999999", "1000000000.0000000005"};
    static const char *const nonsense[] = {
        "",   "-",   ".",   "e5",   "1e",  "1e+",  "1.2.3", "--1",    "1,5",      " 1",
        "1 ", "nan", "inf", "0x10", "1d5", "1e.5", ".e1",   "1e999x", "1234567:", "123/4567"};
    for (size_t i = 0; i < COUNT_OF(large); i++)
        assert_reads(large[i], COORD_OUT_OF_RANGE, 0);
    for (size_t i = 0; i < COUNT_OF(nonsense); i++)
        assert_reads(nonsense[i], COORD_NOT_A_NUMBER, 0);
}

/* Digits are read eight at a time, so try each length of run before each byte that can end it. */
TEST(a_scan_stops_at_the_first_byte_that_is_no_digit)
{
    for (int byte = 0; byte < 256; byte++) {
        if (byte == 'e' || byte == 'E' || (byte >= '0' && byte <= '9'))
            continue;
        Coord expected = 7 * COORD_ONE, place = COORD_ONE;
        for (int decimals = 0; decimals <= 9; decimals++) {
            char text[] = "7.999999999999999999999";
            text[2 + decimals] = (char)byte;
            const char *cursor = text;
            Coord value;
            assert_int_equal(coord_scan(&cursor, text + sizeof text, &value), COORD_EXACT);
            assert_ptr_equal(cursor, text + 2 + decimals);
            assert_int_equal(value, expected);
            place /= 10;
            expected += 9 * place;
        }
    }
}

TEST(a_scan_leaves_an_unfinished_exponent)
{
    const char *text = "12e+ 5", *cursor = text;
    Coord value;
    assert_int_equal(coord_scan(&cursor, text + strlen(text), &value), COORD_EXACT);
    assert_int_equal(value, 12 * COORD_ONE);
    assert_ptr_equal(cursor, text + 2);
}

/* Of any magnitude, and with any number of zeros at the end. */
static Coord random_coord(Random *random)
{
    Coord size = (Coord)(random_below(random, COORD_LIMIT + 1) >> random_below(random, 60));
    Coord step = 1;
    for (uint64_t zeros = random_below(random, 12); zeros > 0; zeros--)
        step *= 10;
    return size / step * step * (random_below(random, 2) ? 1 : -1);
}

TEST(agrees_with_printf_both_ways)
{
    Random random = random_stream(1, 0);
    for (int i = 0; i < 100000; i++) {
        Coord value = random_coord(&random), size = imaxabs(value);
        char text[48];
        snprintf(text, sizeof text, "%" PRId64 "e-9", value);
        assert_reads(text, COORD_EXACT, value);
        int length = snprintf(text, sizeof text, "%s%" PRId64 ".%09" PRId64, value < 0 ? "-" : "",
                              size / COORD_ONE, size % COORD_ONE);
        assert_reads(text, COORD_EXACT, value);
        while (text[length - 1] == '0')
            length--;
        text[length - (text[length - 1] == '.')] = '\0';
        assert_reads(text, COORD_EXACT, value);
        assert_string_equal(coord_text(value).text, text);
    }
}

TEST(formats_the_extremes)
{
    assert_string_equal(coord_text(-COORD_LIMIT).text, "-1000000000");
    assert_string_equal(coord_text(-1).text, "-0.000000001");
    assert_string_equal(coord_text(INT64_MIN).text, "-9223372036.854775808");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_every_notation_exactly),
        cmocka_unit_test(rounds_halves_away_from_zero),
        cmocka_unit_test(refuses_what_is_too_large_or_no_number),
        cmocka_unit_test(a_scan_stops_at_the_first_byte_that_is_no_digit),
        cmocka_unit_test(a_scan_leaves_an_unfinished_exponent),
        cmocka_unit_test(agrees_with_printf_both_ways),
        cmocka_unit_test(formats_the_extremes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
