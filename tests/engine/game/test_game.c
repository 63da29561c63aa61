#include "engine/game/game.h"
#include "support/awkward.h"
#include "support/test.h"

static Game *new_game(SpaceKind kind)
{
    return game_new(&(Settings){.space = test_space(kind, 2)}, NULL);
}

TEST(illegal_moves_are_explained_and_change_nothing)
{
    Error error;
    Game *game = new_game(SPACE_SQUARE);
    assert_false(game_place(game, POINT(0, 0), &error));
    assert_contains(error.message, "no point was uncovered");
    assert_false(game_show(game, POINT(0.5, 0), &error));
    assert_contains(error.message, "p1 (0.5, 0) is not on the square lattice");
    assert_true(game_show(game, POINT(3, 0), NULL));
    assert_false(game_show(game, POINT(0, 0), &error));
    assert_contains(error.message, "p1 was still uncovered");
    assert_false(game_place(game, POINT(4.04, 0), &error));
    assert_string_equal(error.message, "D1 misses p1 by 0.04");
    assert_false(game_place(game, (Coord[]){INT64_MAX, 0}, &error));
    assert_contains(error.message, "beyond");
    assert_int_equal(position_moves(game_position(game)), 1);
    game_free(game);
}

TEST(a_point_on_a_rim_needs_no_ball)
{
    Game *game = new_game(SPACE_EUCLIDEAN);
    assert_true(game_show(game, POINT(1, 1), NULL) && game_place(game, POINT(0.6, 0.8), NULL));
    assert_true(game_show(game, POINT(0, 0), NULL));
    assert_false(game_position(game)->pending);
    assert_true(game_show(game, POINT(0, -0.000000001), NULL));
    assert_true(game_position(game)->pending);
    game_free(game);
}

static void random_move(Game *game, Random *random)
{
    const Position *now = game_position(game);
    Coord at[2] = {(Coord)random_below(random, 6 * COORD_ONE),
                   (Coord)random_below(random, 6 * COORD_ONE)};
    if (now->pending)
        awkward_centre(AWKWARD_MIXED, now, random, at);
    assert_true(now->pending ? game_place(game, at, NULL) : game_show(game, at, NULL));
}

TEST(looking_back_gives_the_position_that_was_there)
{
    enum { MOVES = 120 };
    Random random = random_stream(3, 0);
    Game *game = new_game(SPACE_EUCLIDEAN);
    Position seen[MOVES];
    for (size_t i = 0; i < MOVES; i++) {
        seen[i] = *game_position(game);
        random_move(game, &random);
    }
    for (size_t i = MOVES; i-- > 0;) {
        Position past = position_rewind(game_position(game), i);
        Game *branch = game_branch(past.settings, &past, NULL);
        if (i % 7 == 0)
            game_rewind(game, i);
        assert_int_equal(past.point_count, seen[i].point_count);
        assert_int_equal(past.ball_count, seen[i].ball_count);
        assert_int_equal(past.pending, seen[i].pending);
        assert_int_equal(game_position(branch)->pending, seen[i].pending);
        game_free(branch);
    }
    game_free(game);
}

TEST(a_ball_taken_back_covers_nothing)
{
    Game *game = new_game(SPACE_EUCLIDEAN);
    assert_true(game_show(game, POINT(0, 0), NULL) && game_place(game, POINT(1, 0), NULL));
    game_rewind(game, 1);
    assert_true(game_place(game, POINT(-1, 0), NULL) && game_show(game, POINT(1.5, 0), NULL));
    assert_true(game_position(game)->pending);
    game_free(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(illegal_moves_are_explained_and_change_nothing),
        cmocka_unit_test(a_point_on_a_rim_needs_no_ball),
        cmocka_unit_test(looking_back_gives_the_position_that_was_there),
        cmocka_unit_test(a_ball_taken_back_covers_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
