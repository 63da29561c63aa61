#include "support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "engine/optimum/witness.h"

static Witness *witness_at(const char *x, const char *y)
{
    Space space = test_space(SPACE_EUCLIDEAN, 2);
    Witness *witness = witness_new(&space);
    assert_true(witness_add_text(witness, (const char *[]){x, y}, NULL));
    return witness;
}

TEST(coordinates_come_back_exactly_in_their_shortest_form)
{
    const char *const cases[][2] = {
        {"-0.50", "-0.5"}, {"2/6", "1/3"},        {"-3/8", "-0.375"},
        {"+25e-1", "2.5"}, {"1e9", "1000000000"}, {"-1e-12", "-0.000000000001"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Witness *witness = witness_at(cases[i][0], "1/7");
        char *text = witness_text(witness, 0, 0);
        assert_string_equal(text, cases[i][1]);
        free(text);
        witness_free(witness);
    }
}

TEST(a_bad_coordinate_is_refused_with_its_cause)
{
    static char endless[100000];
    memset(endless, '1', sizeof endless - 1);
    const char *const cases[][2] = {
        {"", "not a decimal"},    {"1 2", "not a decimal"}, {"1/-2", "not a decimal"},
        {"nan", "not a decimal"}, {"1/0", "is zero"},       {"1e999999", "exponent"},
        {"1000000001", "beyond"}, {endless, "longer than"},
    };
    Witness *witness = witness_at("0", "0");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Error error;
        assert_false(witness_add_text(witness, (const char *[]){"0", cases[i][0]}, &error));
        assert_contains(error.message, "coordinate 2");
        assert_contains(error.message, cases[i][1]);
    }
    assert_int_equal(witness_count(witness), 1);
    witness_free(witness);
}

TEST(the_exact_centre_decides_and_not_the_rounded_one)
{
    Error error;
    Witness *witness = witness_at("1e-30", "0");
    assert_true(witness_covers(witness, POINT(1, 0, 0.6, 0.8, 0, 0), 3, NULL));
    assert_false(witness_covers(witness, POINT(1, 0, -1, 0), 2, &error));
    assert_contains(error.message, "p2");
    witness_free(witness);

    /* (5/13, 12/13) is exactly 1 from the origin, and its nearest grid point is further. */
    witness = witness_at("5/13", "12/13");
    Space space = test_space(SPACE_EUCLIDEAN, 2);
    assert_false(space_covers(&space, witness_centre(witness, 0), POINT(0, 0)));
    assert_true(witness_covers(witness, POINT(0, 0), 1, NULL));
    witness_free(witness);
}

/* Each point is exactly on the rim of its own ball, and outside that ball once it is rounded. */
TEST(the_index_loses_no_ball_to_rounding)
{
    for (int dim = 2; dim <= 3; dim++) {
        enum { COUNT = 200 };
        Space space = test_space(SPACE_EUCLIDEAN, dim);
        Witness *witness = witness_new(&space);
        Coord points[COUNT * 3] = {0};
        for (size_t i = 0; i < COUNT; i++) {
            char x[32];
            snprintf(x, sizeof x, "%zu/13", 39 * i + 5);
            assert_true(witness_add_text(witness, (const char *[]){x, "12/13", "0"}, NULL));
            points[i * dim] = 3 * (Coord)i * COORD_ONE;
        }
        assert_true(witness_covers(witness, points, COUNT, NULL));
        points[1]--;
        assert_false(witness_covers(witness, points, COUNT, NULL));
        witness_free(witness);
    }
}

TEST(near_misses_are_limited)
{
    Error error;
    Witness *witness = witness_at("1e-30", "0");
    while (witness_count(witness) <= 100)
        assert_true(witness_add_text(witness, (const char *[]){"1e-30", "0"}, NULL));
    assert_false(witness_covers(witness, POINT(-1, 0), 1, &error));
    assert_contains(error.message, "the limit of 100");
    witness_free(witness);
}

/* Wherever it stands among centres that barely miss, and others that are far. */
TEST(the_one_centre_that_covers_is_found)
{
    enum { COUNT = 900 };
    for (int place = 0; place < COUNT; place += 29) {
        Witness *witness = witness_at("1e-9", "0");
        for (int i = 0; i < COUNT; i++) {
            const char *x = i == place ? "-1e-30" : i % 10 == 0 ? "1e-30" : "1/3";
            assert_false(i == place && witness_covers(witness, POINT(-1, 0), 1, NULL));
            assert_true(witness_add_text(witness, (const char *[]){x, "0"}, NULL));
            assert_true(witness_add(witness, (Coord[]){1, 0}, NULL));
        }
        assert_true(witness_covers(witness, POINT(-1, 0), 1, NULL));
        witness_free(witness);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(coordinates_come_back_exactly_in_their_shortest_form),
        cmocka_unit_test(a_bad_coordinate_is_refused_with_its_cause),
        cmocka_unit_test(the_exact_centre_decides_and_not_the_rounded_one),
        cmocka_unit_test(the_index_loses_no_ball_to_rounding),
        cmocka_unit_test(near_misses_are_limited),
        cmocka_unit_test(the_one_centre_that_covers_is_found),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
