#include "support/test.h"

#include "base/array.h"
#include "engine/bob/bob.h"
#include "support/awkward.h"
#include "support/hunt.h"

static Vec2 hint(const Match *match)
{
    const Position *position = match_position(match);
    Coord centre[2];
    assert_true(bob_for_hints(position->space)->hint(position, centre, NULL, NULL));
    assert_true(independently_covers(position->space, centre, position->last_point));
    return plane_point(
        (Coord[]){centre[0] - position->last_point[0], centre[1] - position->last_point[1]});
}

static size_t finish_and_free(Match *match)
{
    while (hunt_on(match))
        place_at_offset(match, hint(match));
    size_t disks = match_position(match)->ball_count;
    match_free(match);
    return disks;
}

TEST(he_holds_the_hunter_and_the_proofs_to_their_least)
{
    static const struct {
        const char *alice;
        size_t disks;
    } games[] = {{"hunter", 4}, {"planar", 4}, {"hemisphere", 3}, {"hemisphere-plus", 4}};
    for (size_t i = 0; i < COUNT_OF(games); i++) {
        Match *match = test_match((Pairing){.alice = games[i].alice, .bob = "sealer"});
        assert_true(match_play_out(match, NULL));
        assert_int_equal(match_position(match)->ball_count, games[i].disks);
        match_free(match);
    }
}

static Vec2 to_steps(Vec2 offset, double step)
{
    return (Vec2){round(offset.x / step) * step, round(offset.y / step) * step};
}

TEST(his_hints_hold_on_the_steps_of_the_keys_and_for_a_shaky_hand)
{
    Random random = random_stream(10, 0);
    Match *match = test_match((Pairing){.alice = "hunter"});
    Vec2 opening[2];
    for (int i = 0; i < 2 && hunt_on(match); i++)
        place_at_offset(match, opening[i] = hint(match));
    for (int round = 0; round < 12; round++) {
        match_rewind(match, 3);
        for (int disk = 1; hunt_on(match); disk++) {
            Vec2 aim = disk == 1 ? opening[1] : hint(match);
            Vec2 shaken = vec2_add(aim, vec2_polar(0.05, random_between(&random, 0, 2 * M_PI)));
            place_at_offset(match, round < 2 ? to_steps(aim, round ? 0.05 : 0.01) : shaken);
        }
        assert_int_equal(match_position(match)->ball_count, 4);
    }
    match_free(match);
}

TEST(he_makes_the_best_of_a_lost_game)
{
    Match *match = test_match((Pairing){.alice = "hunter"});
    for (int i = 0; i < 2 && hunt_on(match); i++)
        place_at_offset(match, (Vec2){0, 1});
    assert_int_equal(finish_and_free(match), 5);
}

/* The same four points give the same offsets at the origin and at the edge of the range. */
TEST(far_from_the_origin_he_plays_the_same_game)
{
    static const Vec2 points[] = {{0, 0}, {-1.9, -0.3}, {-1, -1.1}, {-0.9, 0.75}};
    Match *near = test_match((Pairing){.alice = "human", .bob = "sealer"});
    Match *far = test_match((Pairing){.alice = "human", .bob = "sealer"});
    Coord shift = COORD_LIMIT - 3 * COORD_ONE - 7;
    for (size_t i = 0; i < COUNT_OF(points); i++) {
        const Coord *point = POINT(points[i].x, points[i].y);
        assert_true(match_show(near, point, NULL) && match_play_out(near, NULL));
        assert_true(match_show(far, (Coord[]){point[0] + shift, point[1] - shift}, NULL) &&
                    match_play_out(far, NULL));
        assert_int_equal(match_position(far)->last_ball[0] - shift,
                         match_position(near)->last_ball[0]);
        assert_int_equal(match_position(far)->last_ball[1] + shift,
                         match_position(near)->last_ball[1]);
    }
    match_free(near);
    match_free(far);
}

TEST(he_answers_any_points_legally_and_centres_once_they_need_two_disks)
{
    Random random = random_stream(11, 0);
    Match *match = test_match((Pairing){.alice = "human"});
    for (int round = 0; round < 6; round++) {
        match_rewind(match, 0);
        Coord corner = round % 2 ? COORD_LIMIT : 0;
        for (int i = 0; i < 60; i++) {
            Vec2 at = i == 50 ? (Vec2){-9, -9} : random_near(&random, (Vec2){-1, -1}, 1);
            const Coord *offset = POINT(at.x, at.y);
            assert_true(match_show(match, (Coord[]){corner + offset[0], corner + offset[1]}, NULL));
            if (!match_position(match)->pending)
                continue;
            Vec2 aim = hint(match);
            assert_true(i < 50 || vec2_length(aim) == 0);
            place_at_offset(match, aim);
            assert_true(i >= 50 || match_position(match)->ball_count <= 5);
        }
    }
    match_free(match);
}

TEST(he_refuses_other_spaces_and_radii)
{
    Space wide = test_space(SPACE_EUCLIDEAN, 2), solid = test_space(SPACE_EUCLIDEAN, 3);
    Space lattice = test_space(SPACE_HEX, 2);
    wide.radius *= 2;
    Error error;
    assert_false(bob_suits(bob_find("sealer"), &wide, &error));
    assert_contains(error.message, "radius 1");
    assert_false(bob_suits(bob_find("sealer"), &solid, &error));
    assert_contains(error.message, "dimension 3");
    assert_false(bob_suits(bob_find("sealer"), &lattice, &error));
    assert_contains(error.message, "partition");
}

TEST(he_can_be_cancelled)
{
    Match *match = test_match((Pairing){.alice = "hunter"});
    assert_true(hunt_on(match));
    const BobType *sealer = bob_find("sealer");
    Cancel cancel = {true};
    void *bob =
        sealer->open(match_position(match)->settings, &(BobOptions){.cancel = &cancel}, NULL);
    Coord centre[2];
    Error error;
    assert_false(sealer->place(bob, match_position(match), centre, &error));
    assert_contains(error.message, "cancelled");
    sealer->close(bob);
    match_free(match);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(he_holds_the_hunter_and_the_proofs_to_their_least),
        cmocka_unit_test(his_hints_hold_on_the_steps_of_the_keys_and_for_a_shaky_hand),
        cmocka_unit_test(he_makes_the_best_of_a_lost_game),
        cmocka_unit_test(far_from_the_origin_he_plays_the_same_game),
        cmocka_unit_test(he_answers_any_points_legally_and_centres_once_they_need_two_disks),
        cmocka_unit_test(he_refuses_other_spaces_and_radii),
        cmocka_unit_test(he_can_be_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
