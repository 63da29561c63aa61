/* Bob charikar: his reserve, and that it covers everything within 2 of a centred ball. */
#include <math.h>

#include "engine/geometry/vector.h"
#include "support/awkward.h"
#include "support/test.h"

enum { RESERVED = 20 };

static const Space space = {SPACE_EUCLIDEAN, 3, COORD_ONE};

TEST(in_the_plane_he_uses_his_reserve)
{
    Match *match = test_open_match("charikar", test_space(SPACE_EUCLIDEAN, 2), 0);
    assert_memory_equal(test_answer(match, POINT(5, 5)), POINT(5, 5), 2 * sizeof(Coord));
    assert_memory_equal(test_answer(match, POINT(7, 5)), POINT(5 + sqrt(3), 5), 2 * sizeof(Coord));
    /* A reserved disk brings no reserve of its own. */
    assert_memory_equal(test_answer(match, POINT(8.5, 5)), POINT(8.5, 5), 2 * sizeof(Coord));
    Coord centres[20][2];
    assert_int_equal(match_bob(match)->reserve(match_position(match), centres[0], 20), 12);
    assert_int_equal(match_bob(match)->reserve(match_position(match), centres[0], 3), 3);
    match_free(match);
}

static void find_reserve(Coord centres[RESERVED + 1][3])
{
    Match *match = test_open_match("charikar", space, 0);
    test_answer(match, POINT(0, 0, 0));
    assert_int_equal(match_bob(match)->reserve(match_position(match), centres[0], RESERVED + 1),
                     RESERVED);
    space_copy_point(&space, POINT(0, 0, 0), centres[RESERVED]);
    match_free(match);
}

/* Whether one ball covers each part of a cube that is within 2 of the origin. A ball is convex, so
 * it covers a cube if it covers the farthest corner. All is exact. */
/* NOLINTNEXTLINE(misc-no-recursion) */
static bool covers_cube(Coord (*centres)[3], const Coord *low, Coord side)
{
    Wide nearest = 0;
    for (int axis = 0; axis < 3; axis++) {
        Coord gap = low[axis] > 0 ? low[axis] : low[axis] + side < 0 ? low[axis] + side : 0;
        nearest += (Wide)gap * gap;
    }
    if (nearest > (Wide)4 * COORD_ONE * COORD_ONE)
        return true;
    for (int ball = 0; ball <= RESERVED; ball++) {
        Coord corner[3];
        for (int axis = 0; axis < 3; axis++)
            corner[axis] = low[axis] + (2 * centres[ball][axis] < 2 * low[axis] + side ? side : 0);
        if (space_covers(&space, centres[ball], corner))
            return true;
    }
    bool covered = side > 1024;
    for (int i = 0; i < 8 && covered; i++) {
        Coord part[3];
        for (int axis = 0; axis < 3; axis++)
            part[axis] = low[axis] + (i >> axis & 1) * side / 2;
        covered = covers_cube(centres, part, side / 2);
    }
    return covered;
}

TEST(twenty_one_balls_cover_the_ball_of_radius_two_and_each_is_needed)
{
    const Coord half = INT64_C(1) << 31, low[] = {-half, -half, -half};
    Coord centres[RESERVED + 1][3];
    for (int missing = -1; missing < RESERVED; missing++) {
        find_reserve(centres);
        if (missing >= 0)
            space_copy_point(&space, POINT(0, 0, 0), centres[missing]);
        assert_int_equal(covers_cube(centres, low, 2 * half), missing < 0);
    }
}

TEST(points_within_two_of_the_first_cost_exactly_twenty_one)
{
    Match *match = test_open_match("charikar", space, 0);
    Random random = random_stream(1, 0);
    test_answer(match, POINT(-7, 3, 5));
    for (int i = 0; i < 20000; i++) {
        double offset[3];
        Coord point[3];
        random_direction(&random, offset, 3);
        vector_scale(offset, i % 2 ? 2 : random_between(&random, 1, 2), 3);
        space_shift(&space, POINT(-7, 3, 5), offset, point);
        test_answer(match, point);
    }
    assert_int_equal(match_position(match)->ball_count, 21);
    match_free(match);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(in_the_plane_he_uses_his_reserve),
        cmocka_unit_test(twenty_one_balls_cover_the_ball_of_radius_two_and_each_is_needed),
        cmocka_unit_test(points_within_two_of_the_first_cost_exactly_twenty_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
