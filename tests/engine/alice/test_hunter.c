#include "support/test.h"

#include <string.h>

#include "engine/match/audit.h"
#include "support/awkward.h"
#include "support/hunt.h"

static void assert_fair_hunt(const Match *match)
{
    const Position *position = match_position(match);
    assert_int_equal(position->point_count, position->ball_count);
    for (size_t i = 1; i < position->point_count; i++) {
        Position before = position_before_point(position, i);
        assert_true(independently_open(&before, plane_point(position_point(position, i))));
    }
    Plan plan;
    assert_true(alice_move(match_alice(match), position, &plan, NULL, NULL));
    assert_true(plan.done);
    for (size_t i = 0; i < position->point_count; i++)
        assert_true(independently_covers(position->space, plan.point, position_point(position, i)));
    assert_int_equal(match_result(match)->upper, 1);
}

static size_t disks_taken(const char *bob, Awkward style, uint64_t seed)
{
    Match *match = test_match((Pairing){.alice = "hunter", .bob = bob, .seed = seed});
    awkward_play(match, style, seed);
    assert_fair_hunt(match);
    size_t disks = match_position(match)->ball_count;
    match_free(match);
    return disks;
}

TEST(every_bob_pays_four)
{
    for (int style = 0; style < AWKWARD_COUNT; style++)
        for (uint64_t seed = 1; seed <= 4; seed++)
            assert_true(disks_taken("human", (Awkward)style, seed) >= 4);
}

TEST(the_classic_algorithms_pay_five)
{
    assert_int_equal(disks_taken("centered", 0, 1), 5);
    assert_in_range(disks_taken("grid", 0, 1), 5, 7);
    assert_in_range(disks_taken("charikar", 0, 1), 5, 7);
}

TEST(nearly_every_random_bob_pays_five)
{
    int escaped = 0;
    for (uint64_t seed = 1; seed <= 100; seed++)
        escaped += disks_taken("random", 0, seed) < 5;
    assert_true(escaped <= 5);
}

/* He keeps each point on his rim and his disk out of her way, so as to close as little as he can.
 */
TEST(a_bob_who_tries_to_lose_cannot_go_on_for_ever)
{
    for (int turn = 0; turn < 12; turn++) {
        Match *match = test_match((Pairing){.alice = "hunter"});
        Vec2 middle = vec2_polar(0.3 + 0.1 * turn, turn);
        while (hunt_on(match)) {
            assert_true(match_position(match)->ball_count < 99);
            Vec2 away = vec2_sub(plane_point(match_position(match)->last_point), middle);
            place_at_offset(match, vec2_scale(away, 0.999999 / vec2_length(away)));
        }
        assert_true(match_position(match)->ball_count > 7);
        assert_fair_hunt(match);
        match_free(match);
    }
}

TEST(she_stops_only_when_nothing_is_open_and_replays_alike)
{
    Random random = random_stream(9, 0);
    for (uint64_t seed = 1; seed <= 10; seed++) {
        Match *match = test_match((Pairing){.alice = "hunter"});
        awkward_play(match, AWKWARD_MIXED, seed);
        const Position *position = match_position(match);
        for (int probe = 0; probe < 5000; probe++)
            assert_false(independently_open(position, random_near(&random, (Vec2){0, 0}, 2)));
        Audit audit;
        assert_true(audit_points(position, &audit, NULL, NULL));
        assert_true(audit.complete);
        match_free(match);
    }
}

TEST(her_threats_are_open_places_and_come_true)
{
    static Explanation explanation;
    int threats = 0;
    for (uint64_t seed = 1; seed <= 20; seed++) {
        Match *match = test_match((Pairing){.alice = "hunter"});
        awkward_play(match, AWKWARD_UNIFORM, seed);
        for (size_t i = 0; i < match_position(match)->point_count; i++) {
            Position position = position_rewind(match_position(match), 2 * i + 1);
            explanation_clear(&explanation);
            match_alice(match)->explain(&position, &explanation);
            assert_int_equal(explanation.why[strlen(explanation.why) - 1], '.');
            bool threatens = strstr(explanation.next_options, "she will get") != NULL;
            assert_int_equal(threatens, explanation.annotations.count > 0);
            assert_true(!threatens || match_position(match)->ball_count > i + 1);
            for (size_t j = 0; j < explanation.annotations.count; j++)
                assert_true(independently_open(
                    &position, plane_point(annotations_get(&explanation.annotations, j).at)));
            threats += threatens;
        }
        match_free(match);
    }
    assert_true(threats > 10);
}

TEST(she_can_be_cancelled)
{
    Match *match = test_match((Pairing){.alice = "hunter"});
    for (int i = 0; i < 2 && hunt_on(match); i++)
        place_at_offset(match, (Vec2){0, 0});
    Cancel cancel = {true};
    Plan plan;
    Error error;
    assert_false(alice_move(match_alice(match), match_position(match), &plan, &cancel, &error));
    assert_contains(error.message, "cancelled");
    match_free(match);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_bob_pays_four),
        cmocka_unit_test(the_classic_algorithms_pay_five),
        cmocka_unit_test(nearly_every_random_bob_pays_five),
        cmocka_unit_test(a_bob_who_tries_to_lose_cannot_go_on_for_ever),
        cmocka_unit_test(she_stops_only_when_nothing_is_open_and_replays_alike),
        cmocka_unit_test(her_threats_are_open_places_and_come_true),
        cmocka_unit_test(she_can_be_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
