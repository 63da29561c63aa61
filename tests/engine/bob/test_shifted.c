/* Bob shifted: his hexagons, their mean and their worst case, and an Alice who watches him. */
#include <math.h>

#include "support/awkward.h"
#include "support/test.h"

static const Space plane = {SPACE_EUCLIDEAN, 2, COORD_ONE};

static double true_mean(void)
{
    double area = 3 * sqrt(3) / 2;
    return (area + 6 + M_PI) / area;
}

TEST(a_point_is_always_within_the_radius_of_its_centre)
{
    static const Coord radii[] = {HEXAGONS_LEAST_RADIUS + 1, COORD_ONE, 2500000001, COORD_LIMIT};
    for (uint64_t seed = 0; seed < 400; seed++) {
        Space space = {SPACE_EUCLIDEAN, 2, radii[seed % 4]};
        Hexagons hexagons = hexagons_for_seed(space.radius, seed);
        /* The corners are the farthest points, so try all around two that are not alike. */
        for (int i = 0; i < 50; i++) {
            Coord centre[2], point[2] = {hexagons.shift[0] + i % 5 - 2,
                                         hexagons.shift[1] + i / 5 % 5 - 2 +
                                             (i < 25 ? 2 : -2) * hexagons.half_side};
            hexagons_centre(&hexagons, point, centre);
            assert_true(independently_covers(&space, centre, point));
        }
    }
}

/* Counts the tiles of points all round the rim of the unit disk at the origin, and of its centre.
 */
static size_t tiles_of_rim(const Hexagons *hexagons)
{
    Coord seen[16][2];
    size_t count = 0;
    for (int i = 0; i <= 720; i++) {
        double length = i < 720, angle = i * M_PI / 360;
        hexagons_centre(hexagons, POINT(length * cos(angle), length * sin(angle)), seen[count]);
        size_t first = 0;
        while (!space_same_point(&plane, seen[first], seen[count]))
            first++;
        count += first == count;
    }
    return count;
}

/* The shift runs over a Fibonacci lattice, which integrates better than the coin or a grid. */
TEST(a_disk_meets_4_5186_hexagons_on_average_and_seven_at_most)
{
    enum { SHIFTS = 317811, STRIDE = 196418, EVERY = 61 };
    Hexagons hexagons = hexagons_for_seed(COORD_ONE, 0);
    size_t total = 0, most = 0, compared = 0, differ = 0;
    for (Coord i = 0; i < SHIFTS; i++) {
        hexagons.shift[0] = i * 2 * hexagons.half_width / SHIFTS;
        hexagons.shift[1] = i * STRIDE % SHIFTS * 3 * hexagons.half_side / SHIFTS;
        size_t met = hexagons_met(&hexagons, POINT(0, 0)).count;
        total += met;
        if (i % EVERY != 0)
            continue;
        size_t sampled = tiles_of_rim(&hexagons);
        assert_true(sampled <= met);
        most = sampled > most ? sampled : most;
        differ += sampled != met;
        compared++;
    }
    assert_true(differ < compared / 50);
    assert_int_equal(most, 7);
    assert_near(true_mean(), 4.5186, 0.00005);
    assert_near((double)total / SHIFTS, true_mean(), 0.0003);
    assert_near(bob_find("shifted")->mean_ratio, true_mean() + 0.0005, 0.0005);
}

/* The count varies by about 0.8, so this mean has a standard error of 0.004. */
TEST(the_seeds_give_that_mean_wherever_the_disk_is)
{
    enum { SEEDS = 40000 };
    const Coord *disks[] = {POINT(0, 0), POINT(0.866, 0.5), POINT(-987654321.5, 123456.25)};
    for (int i = 0; i < 3; i++) {
        size_t total = 0;
        for (uint64_t seed = 0; seed < SEEDS; seed++) {
            Hexagons hexagons = hexagons_for_seed(COORD_ONE, seed);
            total += hexagons_met(&hexagons, disks[i]).count;
        }
        assert_near((double)total / SEEDS, true_mean(), 0.016);
    }
}

TEST(seven_points_in_one_disk_can_cost_him_seven)
{
    Hexagons hexagons = hexagons_for_seed(COORD_ONE, 5);
    Match *match = test_open_match("shifted", plane, 5);
    /* The middle point comes last, since its disk would cover the others. */
    for (int i = 0; i <= 6; i++) {
        Vec2 step = vec2_polar(i < 6 ? 0.99 : 0, i * M_PI / 3);
        Coord point[2];
        space_shift(&plane, hexagons.shift, (double[]){step.x, step.y}, point);
        test_answer(match, point);
    }
    assert_true(match_finish(match, NULL));
    assert_int_equal(match_position(match)->ball_count, 7);
    assert_int_equal(match_result(match)->upper, 1);
    match_free(match);
}

TEST(an_alice_who_watches_gets_four_from_every_seed)
{
    for (uint64_t seed = 0; seed < 500; seed++) {
        Match *match = test_match((Pairing){.alice = "planar", .bob = "shifted", .seed = seed});
        assert_true(match_play_out(match, NULL));
        assert_int_equal(match_position(match)->ball_count, 4);
        assert_int_equal(match_result(match)->upper, 1);
        match_free(match);
    }
}

/* The values come from SplitMix64 and an integer square root, worked out apart from the program. */
TEST(a_seed_gives_the_same_tiling_on_every_machine)
{
    Hexagons hexagons = hexagons_for_seed(COORD_ONE, 1);
    assert_int_equal(hexagons.half_width, 866025403);
    assert_int_equal(hexagons.shift[0], 1201198259);
    assert_int_equal(hexagons.shift[1], 1457650259);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_point_is_always_within_the_radius_of_its_centre),
        cmocka_unit_test(a_disk_meets_4_5186_hexagons_on_average_and_seven_at_most),
        cmocka_unit_test(the_seeds_give_that_mean_wherever_the_disk_is),
        cmocka_unit_test(seven_points_in_one_disk_can_cost_him_seven),
        cmocka_unit_test(an_alice_who_watches_gets_four_from_every_seed),
        cmocka_unit_test(a_seed_gives_the_same_tiling_on_every_machine),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
