#include <unitcover/unitcover.h>

#include "support/test.h"

TEST(a_program_plays_bob_through_the_public_header)
{
    size_t lower = 0, upper = 0;
    uc_game *game = uc_game_new("hemisphere", 5, NULL, 0);
    assert_int_equal(uc_game_dim(game), 5);
    assert_false(uc_game_place(game, (uc_coord[5]){2 * UC_ONE}));
    assert_string_equal(uc_game_error(game), "B1 misses p1 by 1");
    assert_false(uc_game_opt(game, &lower, &upper));
    while (uc_game_point(game))
        assert_true(uc_game_place(game, uc_game_point(game)));
    assert_int_equal(uc_game_points(game), 6);
    assert_int_equal(uc_game_balls(game), 6);
    assert_true(uc_game_opt(game, &lower, &upper) && lower == 1 && upper == 1);
    assert_false(uc_game_place(game, (uc_coord[5]){0}));
    uc_game_free(game);
}

TEST(on_the_cubic_lattice_points_have_three_whole_coordinates)
{
    uc_game *game = uc_game_new("cubic", 0, NULL, 0);
    assert_int_equal(uc_game_dim(game), 3);
    for (const uc_coord *point; (point = uc_game_point(game));) {
        assert_true(point[0] % UC_ONE == 0 && point[1] % UC_ONE == 0 && point[2] % UC_ONE == 0);
        assert_true(uc_game_place(game, (uc_coord[]){point[0], point[1], point[2] + UC_ONE / 3}));
    }
    assert_int_equal(uc_game_balls(game), 4);
    uc_game_free(game);
}

TEST(against_corners_a_ball_is_a_cube)
{
    uc_game *game = uc_game_new("corners", 2, NULL, 0);
    assert_false(uc_game_place(game, (uc_coord[]){UC_ONE + 1, 0}));
    for (const uc_coord *point; (point = uc_game_point(game));)
        assert_true(uc_game_place(game, (uc_coord[]){point[0] + UC_ONE, point[1] - UC_ONE}));
    assert_int_equal(uc_game_balls(game), 4);
    uc_game_free(game);
}

TEST(a_game_that_cannot_start_says_why)
{
    char why[24];
    assert_null(uc_game_new("nobody", 0, why, sizeof why));
    assert_string_equal(why, "there is no Alice 'nobo");
    assert_null(uc_game_new("human", 0, NULL, 0));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_program_plays_bob_through_the_public_header),
        cmocka_unit_test(on_the_cubic_lattice_points_have_three_whole_coordinates),
        cmocka_unit_test(against_corners_a_ball_is_a_cube),
        cmocka_unit_test(a_game_that_cannot_start_says_why),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
