#include "support/test.h"

#include "engine/match/review.h"
#include "support/awkward.h"
#include "support/hunt.h"

static Review review_of(const Position *position)
{
    Review review;
    assert_true(review_game(position, &review, NULL, NULL));
    return review;
}

/* The disks before the blunder are centred, which is sound; the sealer plays those after it. */
static Match *game_with_blunder(size_t ball, Vec2 offset)
{
    Match *match = test_match((Pairing){.alice = "hunter", .bob = "sealer"});
    for (size_t i = 0; i <= ball && hunt_on(match); i++)
        place_at_offset(match, i == ball ? offset : (Vec2){0, 0});
    assert_true(match_play_out(match, NULL));
    return match;
}

TEST(the_blunder_is_found_and_the_better_disk_reaches_par)
{
    static const Vec2 blunders[] = {{1, 0}, {-1, 0}, {0, -1}, {0, 0}};
    for (size_t ball = 0; ball < 4; ball++) {
        Match *match = game_with_blunder(ball, blunders[ball]);
        assert_true(match_position(match)->ball_count > 4);
        Review review = review_of(match_position(match));
        assert_true(review.found);
        assert_int_equal(review.ball, ball);
        assert_int_equal(review.moves, 2 * ball + 1);

        match_rewind(match, review.moves);
        assert_true(match_place(match, review.better, NULL) && match_play_out(match, NULL));
        assert_int_equal(match_position(match)->ball_count, 4);
        assert_false(review_of(match_position(match)).found);
        match_free(match);
    }
}

TEST(an_unfinished_game_is_judged_as_far_as_it_goes)
{
    Match *match = game_with_blunder(2, (Vec2){0, -1});
    for (size_t moves = 0; moves <= position_moves(match_position(match)); moves++) {
        Position position = position_rewind(match_position(match), moves);
        Review review = review_of(&position);
        assert_int_equal(review.found, position.ball_count > 2);
        assert_true(!review.found || review.ball == 2);
    }
    match_free(match);
}

TEST(points_that_are_not_hers_do_no_harm)
{
    Match *match = test_match((Pairing){.alice = "human", .bob = "centered"});
    for (int i = 0; i < 14; i++)
        assert_true(match_show(match, POINT(0.7 * i * i, 0), NULL) && match_play_out(match, NULL));
    Review review = review_of(match_position(match));
    Position before = position_rewind(match_position(match), review.moves);
    assert_true(review.found);
    assert_true(game_ball_is_legal(&before, review.better, NULL));
    match_free(match);
}

TEST(a_review_can_be_cancelled)
{
    Match *match = game_with_blunder(3, (Vec2){0, 0});
    Cancel cancel = {true};
    for (size_t moves = 0; moves <= position_moves(match_position(match)); moves++) {
        Position position = position_rewind(match_position(match), moves);
        Review review;
        Error error;
        assert_false(review_game(&position, &review, &cancel, &error));
        assert_contains(error.message, "cancelled");
    }
    match_free(match);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_blunder_is_found_and_the_better_disk_reaches_par),
        cmocka_unit_test(an_unfinished_game_is_judged_as_far_as_it_goes),
        cmocka_unit_test(points_that_are_not_hers_do_no_harm),
        cmocka_unit_test(a_review_can_be_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
