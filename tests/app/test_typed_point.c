#include "support/test.h"

#include <stdio.h>

#include "app/view/typed_point.h"
#include "base/array.h"

static const Space space = {SPACE_EUCLIDEAN, 3, COORD_ONE};

/* The aim starts at (7, 8, 9). */
static void assert_reads_as(const char *text, const Coord *expected)
{
    Coord point[3];
    Error error;
    space_copy_point(&space, POINT(7, 8, 9), point);
    if (!typed_point_read(&space, text, point, &error))
        fail_msg("'%s': %s", text, error.message);
    assert_memory_equal(point, expected, sizeof point);
}

static void assert_refused(const char *text, const char *cause)
{
    Coord point[3];
    Error error;
    space_copy_point(&space, POINT(7, 8, 9), point);
    if (typed_point_read(&space, text, point, &error))
        fail_msg("'%s' was accepted", text);
    assert_contains(error.message, cause);
    assert_memory_equal(point, POINT(7, 8, 9), sizeof point);
}

TEST(every_usual_way_to_write_a_point)
{
    static const char *const texts[] = {
        "0.5 -1 2", "  .5\t-1.0  +2 ",  "(1/2, -1, 2)",       "[5e-1;-2/2;2]",
        "0.5 −1 2", "1.5/3 −3/3 1/0.5", "x3=2 x1=1/2, x2=-1",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        assert_reads_as(texts[i], POINT(0.5, -1, 2));
}

TEST(fractions_go_to_the_nearest_grid_value_on_both_sides_of_zero)
{
    assert_reads_as("1/3 2/3 -2/3", (Coord[]){333333333, 666666667, -666666667});
    assert_reads_as("1e9/1 -1e9 1/1e9", (Coord[]){COORD_LIMIT, -COORD_LIMIT, 1});
}

TEST(named_coordinates_leave_the_others)
{
    assert_reads_as("x2=0.25", POINT(7, 0.25, 9));
}

TEST(what_is_no_number_is_quoted)
{
    static const char *const words[] = {"one",      "1/0",  "1/",   "/2",  "1/2/3",
                                        "nan",      "inf",  "0x10", "-",   "−",
                                        "1e9/1e-9", "1e10", "--1",  "−-1", "−+1"};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        char text[64], quoted[64];
        snprintf(text, sizeof text, "1 2 %s", words[i]);
        snprintf(quoted, sizeof quoted, "'%s'", words[i]);
        assert_refused(text, quoted);
    }
}

TEST(the_count_must_be_the_dimension)
{
    assert_refused("", "3 numbers, not 0");
    assert_refused("1 2", "3 numbers, not 2");
    assert_refused("0,5 0,5 0,5", "decimals have a point");
}

TEST(names_must_be_axes_and_on_every_number)
{
    static const char *const texts[] = {"x0=1", "x4=1",   "y1=1",  "x=1",
                                        "=",    "x1=1 2", "x 1=1", "x99999999999999999999=1"};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        assert_refused(texts[i], "x1=... to x3=...");
    assert_refused("x1=1 x2=", "not a number");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_usual_way_to_write_a_point),
        cmocka_unit_test(fractions_go_to_the_nearest_grid_value_on_both_sides_of_zero),
        cmocka_unit_test(named_coordinates_leave_the_others),
        cmocka_unit_test(what_is_no_number_is_quoted),
        cmocka_unit_test(the_count_must_be_the_dimension),
        cmocka_unit_test(names_must_be_axes_and_on_every_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
