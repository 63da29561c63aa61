#include "support/test.h"

#include "engine/hunt/circle.h"
#include "engine/hunt/open_region.h"
#include "support/hunt.h"

static OpenRegion region_of(const Vec2 *points, size_t count, double margin)
{
    OpenRegion region = open_region_new(margin);
    for (size_t i = 0; i < count; i++)
        open_region_add_point(&region, points[i]);
    return region;
}

TEST(the_reach_is_where_one_more_point_fits)
{
    Random random = random_stream(1, 0);
    for (int round = 0; round < 300; round++) {
        Vec2 points[9], low, high;
        size_t count = 1 + random_below(&random, 8);
        for (size_t i = 0; i < count; i++)
            points[i] = random_near(&random, (Vec2){0, 0}, 1.1);
        OpenRegion region = region_of(points, count, 0);
        bool boxed = reach_box(&region.reach, &low, &high);
        assert_int_equal(boxed, count == 1 || fit_one_disk(points, count));
        for (int probe = 0; probe < 100; probe++) {
            Vec2 at = points[count] = random_near(&random, (Vec2){0, 0}, 2.5);
            bool fits = fit_one_disk(points, count + 1);
            assert_int_equal(reach_depth(&region.reach, at) > 0, fits);
            assert_true(!fits || (low.x < at.x && at.x < high.x && low.y < at.y && at.y < high.y));
        }
    }
}

TEST(points_on_one_unit_circle_leave_just_its_disk)
{
    Vec2 ring[200] = {{1, 0}, {-1, 0}, {0.6, 0.8}, {1, 0}, {0, -1}};
    for (size_t i = 5; i < 200; i++)
        ring[i] = vec2_polar(1, (double)i);
    for (size_t first = 0; first <= 5; first += 5) {
        for (size_t count = first ? 5 : 2; first + count <= 200; count++) {
            OpenRegion region = region_of(ring + first, count, 0);
            for (int i = 0; i < 20; i++)
                assert_near(open_region_depth(&region, vec2_polar(i * 0.1, i)), 1 - i * 0.1, 1e-7);
        }
    }
}

TEST(points_that_no_disk_fits_leave_nothing)
{
    OpenRegion region = region_of((Vec2[]){{0, 0}, {2.000000001, 0}, {1, 0}}, 3, 0);
    Vec2 at;
    assert_true(open_region_is_sealed(&region));
    assert_false(open_region_deepest(&region, &at));
    assert_true(open_region_depth(&region, (Vec2){1, 0}) < 0);
}

TEST(a_centred_disk_leaves_a_ring)
{
    OpenRegion region = open_region_new(HUNTER_MARGIN);
    assert_false(open_region_is_sealed(&region));
    open_region_add_point(&region, (Vec2){0, 0});
    open_region_add_disk(&region, (Vec2){0, 0});
    Vec2 at;
    assert_true(open_region_deepest(&region, &at));
    assert_near(vec2_length(at), (1.05 + 2) / 2, 1e-5);
}

/* F is the unit disk. A disk moved by s leaves a crescent that is s - margin wide. */
TEST(a_thin_crescent_is_not_missed)
{
    for (int turn = 0; turn < 50; turn++) {
        for (int open = 0; open < 2; open++) {
            OpenRegion region = region_of((Vec2[]){{1, 0}, {-1, 0}}, 2, HUNTER_MARGIN);
            double shift = HUNTER_MARGIN + 2 * OPEN_DEPTH + (open ? 1e-6 : -1e-6);
            open_region_add_disk(&region, vec2_polar(shift, turn));
            Vec2 at;
            assert_int_equal(open_region_is_sealed(&region), !open);
            assert_int_equal(open_region_deepest(&region, &at), open);
            assert_true(!open || vec2_distance(at, vec2_polar(-1, turn)) < 0.01);
        }
    }
}

TEST(no_sample_is_deeper_than_the_deepest_point)
{
    Random random = random_stream(2, 0);
    for (int round = 0; round < 200; round++) {
        OpenRegion region = open_region_new(round % 2 ? HUNTER_MARGIN : 0);
        for (int i = 0; i <= round % 7; i++) {
            Vec2 point = random_near(&random, (Vec2){0, 0}, 1);
            open_region_add_point(&region, point);
            open_region_add_disk(&region, random_near(&random, point, 1));
        }
        Vec2 at;
        double most =
            open_region_deepest(&region, &at) ? open_region_depth(&region, at) : OPEN_DEPTH;
        assert_true(most > OPEN_DEPTH - 1e-9);
        for (int probe = 0; probe < 3000; probe++)
            assert_true(open_region_depth(&region, random_near(&random, (Vec2){0, 0}, 3)) <
                        most + 2e-6);
    }
}

TEST(too_many_disks_lose_the_reach)
{
    OpenRegion region = region_of((Vec2[]){{0, 0}}, 1, 0);
    for (int i = 0; i < 1000; i++)
        open_region_add_disk(&region, (Vec2){10 + i, 0});
    for (int i = 0; i < OPEN_REGION_MAX_DISKS; i++)
        open_region_add_disk(&region, (Vec2){1, 0});
    assert_false(open_region_is_sealed(&region));
    open_region_add_disk(&region, (Vec2){1, 0});
    assert_true(region.reach.lost);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_reach_is_where_one_more_point_fits),
        cmocka_unit_test(points_on_one_unit_circle_leave_just_its_disk),
        cmocka_unit_test(points_that_no_disk_fits_leave_nothing),
        cmocka_unit_test(a_centred_disk_leaves_a_ring),
        cmocka_unit_test(a_thin_crescent_is_not_missed),
        cmocka_unit_test(no_sample_is_deeper_than_the_deepest_point),
        cmocka_unit_test(too_many_disks_lose_the_reach),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
