#include "support/test.h"

#include "engine/hunt/circle.h"
#include "engine/hunt/seal.h"
#include "support/hunt.h"

static bool fit_radius(const Vec2 *points, size_t count, double radius)
{
    Vec2 scaled[12];
    for (size_t i = 0; i < count; i++)
        scaled[i] = vec2_scale(points[i], 1 / radius);
    return fit_one_disk(scaled, count);
}

TEST(no_smaller_circle_holds_the_points)
{
    Random random = random_stream(3, 0);
    for (int round = 0; round < 2000; round++) {
        Vec2 points[12] = {{0, 0}, {1, 0}};
        size_t count = 2 + random_below(&random, 11);
        for (size_t i = 2; i < count; i++) {
            points[i] = random_near(&random, (Vec2){0, 0}, 2);
            /* Whole numbers bring repeats, and points on one line or one circle. */
            if (round % 2)
                points[i] = (Vec2){trunc(points[i].x), trunc(points[i].y)};
        }
        Circle circle = enclosure_of_points(points, count).circle;
        for (size_t i = 0; i < count; i++)
            assert_true(vec2_distance(points[i], circle.centre) < circle.radius + 1e-11);
        assert_false(fit_radius(points, count, circle.radius - 1e-6));
    }
}

/* Up to four points near the rim of one disk, each but the last with its disk. */
static OpenRegion random_region(Random *random, Vec2 *point)
{
    OpenRegion region = open_region_new(HUNTER_MARGIN);
    for (uint64_t disks = random_below(random, 4);; disks--) {
        *point = vec2_polar(random_between(random, 0.8, 1), random_between(random, 0, 2 * M_PI));
        open_region_add_point(&region, *point);
        if (disks == 0)
            return region;
        open_region_add_disk(&region, random_near(random, *point, 0.6));
    }
}

static bool seals(OpenRegion region, Vec2 point, Vec2 centre)
{
    open_region_add_disk(&region, centre);
    return vec2_distance(centre, point) <= 1 && open_region_is_sealed(&region);
}

TEST(a_seal_holds_anywhere_within_its_slack)
{
    Random random = random_stream(4, 0);
    int tried = 0;
    for (int round = 0; round < 5000; round++) {
        Vec2 point;
        OpenRegion region = random_region(&random, &point);
        Seal seal = seal_find(&region, point);
        for (int i = 0; i < 24 && seal.slack > 0; i++, tried++)
            assert_true(
                seals(region, point, vec2_add(seal.centre, vec2_polar(seal.slack * 0.999, i))));
    }
    assert_true(tried > 2000);
}

TEST(no_centre_seals_against_a_threat)
{
    Random random = random_stream(5, 0);
    int tried = 0;
    for (int round = 0; round < 2000; round++) {
        Vec2 point;
        OpenRegion region = random_region(&random, &point);
        Seal seal = seal_find(&region, point);
        if (seal.slack > -0.001)
            continue;
        assert_in_range(seal.threat.count, 2, 4);
        for (size_t i = 1; i < seal.threat.count; i++)
            assert_true(open_region_depth(&region, seal.threat.points[i]) > 0);
        for (int i = 0; i < 200; i++, tried++) {
            Vec2 centre = random_near(&random, seal.centre, i % 2 ? 0.02 : 0.5);
            bool escapes = vec2_distance(centre, point) > 1;
            for (size_t j = 1; j < seal.threat.count; j++)
                escapes |= vec2_distance(centre, seal.threat.points[j]) > 1.05;
            assert_true(escapes);
        }
    }
    assert_true(tried > 2000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_smaller_circle_holds_the_points),
        cmocka_unit_test(a_seal_holds_anywhere_within_its_slack),
        cmocka_unit_test(no_centre_seals_against_a_threat),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
