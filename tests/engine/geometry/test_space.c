#include <math.h>

#include "support/awkward.h"
#include "support/test.h"

TEST(ties_are_decided_exactly)
{
    Space plane = test_space(SPACE_EUCLIDEAN, 2), hex = test_space(SPACE_HEX, 2);
    assert_true(space_covers(&plane, POINT(0.6, 0.8), POINT(0, 0)));
    assert_false(space_covers(&plane, POINT(0.6, 0.800000001), POINT(0, 0)));
    assert_true(space_covers(&hex, POINT(1, -1), POINT(0, 0)));
    assert_false(space_covers(&hex, POINT(1, 0.000000001), POINT(0, 0)));
    assert_true(space_clearance(&plane, POINT(0.6, 0.8), POINT(0, 0)) == 0);
    assert_near(space_clearance(&plane, POINT(1, 0.000000001), POINT(0, 0)), 5e-19, 1e-25);
}

TEST(opposite_corners_of_the_largest_space_do_not_overflow)
{
    Space space = {SPACE_EUCLIDEAN, MAX_DIM, COORD_LIMIT};
    Coord low[MAX_DIM], high[MAX_DIM];
    for (int i = 0; i < MAX_DIM; i++) {
        low[i] = -COORD_LIMIT;
        high[i] = COORD_LIMIT;
    }
    assert_false(space_covers(&space, low, high));
    assert_near(space_clearance(&space, low, high) / 1e9, 2 * sqrt(MAX_DIM) - 1, 1e-9);
}

TEST(pulling_in_stops_at_the_rim)
{
    for (uint64_t seed = 0; seed < 5000; seed++) {
        Random random = random_stream(seed, 0);
        Space space =
            seed % 4 ? test_space(SPACE_EUCLIDEAN, 1 + (int)(seed % 9)) : test_space(SPACE_HEX, 2);
        Coord point[9], centre[9];
        double offset[9];
        random_direction(&random, offset, space.dim);
        for (int i = 0; i < space.dim; i++)
            point[i] = coord_from_double(random_between(&random, -9e8, 9e8));
        space_shift(&space, point, offset, centre);
        assert_int_equal(space_covers(&space, centre, point),
                         independently_covers(&space, centre, point));
        space_pull_in(&space, centre, point);
        assert_true(independently_covers(&space, centre, point));
        assert_near(space_distance(&space, centre, point), 1, 1e-8);
    }
}

TEST(a_length_never_reads_as_zero_unless_it_is)
{
    assert_string_equal(length_phrase(0.04).text, "0.04");
    assert_string_equal(length_phrase(2.82842).text, "2.828");
    assert_string_equal(length_phrase(-0.00012345).text, "-0.00012");
    assert_string_equal(length_phrase(1e-9).text, "0.000000001");
    assert_string_equal(length_phrase(5e-19).text, "5e-19");
    assert_string_equal(length_phrase(0).text, "0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ties_are_decided_exactly),
        cmocka_unit_test(opposite_corners_of_the_largest_space_do_not_overflow),
        cmocka_unit_test(pulling_in_stops_at_the_rim),
        cmocka_unit_test(a_length_never_reads_as_zero_unless_it_is),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
