#include "support/test.h"

#include "engine/hunt/minimax.h"
#include "support/hunt.h"

/* Plays her first three points against two disks that lie within `astray` of their points. */
static OpenRegion opening(Random *random, double astray, Vec2 *point)
{
    OpenRegion region = open_region_new(HUNTER_MARGIN);
    *point = (Vec2){0, 0};
    for (int i = 0; i < 2; i++) {
        open_region_add_point(&region, *point);
        open_region_add_disk(&region, random_near(random, *point, astray));
        *point = attack_find(&region, NULL);
    }
    open_region_add_point(&region, *point);
    return region;
}

TEST(dropping_threatened_centres_loses_no_defence)
{
    Random random = random_stream(6, 0);
    int defended = 0, rounds = 16;
    for (int round = 0; round < rounds; round++) {
        Vec2 point;
        OpenRegion region = opening(&random, 0.7, &point);
        Minimax search = minimax_new(&region, NULL);
        bool pruned = minimax_can_defend(&search, &region, point, 2, 0), one_by_one = false;
        CentreSamples centres;
        minimax_centres(point, 2, &centres);
        for (size_t i = 0; i < centres.count && !one_by_one; i++)
            one_by_one = minimax_confirm(&search, &region, centres.samples[i].at, 2);
        assert_int_equal(pruned, one_by_one);
        defended += pruned;
    }
    assert_in_range(defended, 2, rounds - 2);
}

TEST(a_defence_with_ample_slack_meets_points_that_were_never_sampled)
{
    Random random = random_stream(7, 0);
    int tried = 0;
    for (int round = 0; round < 8; round++) {
        Vec2 point;
        OpenRegion region = opening(&random, 0.1, &point);
        Defence defence = defence_find(&region, point, 2, NULL);
        assert_int_equal(defence.disks, 2);
        open_region_add_disk(&region, defence.centre);
        for (int probe = 0; probe < 5000; probe++) {
            point = random_near(&random, (Vec2){0, 0}, 2);
            if (open_region_depth(&region, point) < OPEN_DEPTH)
                continue;
            OpenRegion last = region;
            open_region_add_point(&last, point);
            open_region_add_disk(&last, defence_find(&last, point, 1, NULL).centre);
            assert_true(open_region_is_sealed(&last));
            tried++;
        }
    }
    assert_true(tried > 500);
}

TEST(a_search_without_budget_claims_no_defence)
{
    Random random = random_stream(8, 0);
    Vec2 point;
    OpenRegion region = opening(&random, 0, &point);
    Minimax search = minimax_new(&region, NULL);
    assert_true(minimax_can_defend(&search, &region, point, 2, 0));
    search.positions_left = 0;
    assert_false(minimax_can_defend(&search, &region, point, 2, 0));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dropping_threatened_centres_loses_no_defence),
        cmocka_unit_test(a_defence_with_ample_slack_meets_points_that_were_never_sampled),
        cmocka_unit_test(a_search_without_budget_claims_no_defence),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
