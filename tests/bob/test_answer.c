#include "base/array.h"
#include "base/random.h"
#include "bob/bot/answer.h"
#include "game/game.h"
#include "support/test.h"

TEST(every_usual_notation_is_read)
{
    static const char *const lines[] = {
        "0.75 -2",           " +.75\t-2. ",           "7.5e-01 -2.0E+000", "0.7500000000000001 -2",
        "0.75D+00 -0.2d1\r", "0x1.8p-1 -0x1.0000p+1",
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        Coord centre[2];
        assert_true(answer_parse(lines[i], 2, centre, NULL));
        assert_memory_equal(centre, POINT(0.75, -2), sizeof centre);
    }
}

TEST(nonsense_gets_its_likely_cause)
{
    static const char *const cases[][2] = {
        {"1", "1 number, but the dimension is 2"},
        {"1 2 3", "3 numbers"},
        {"0,5", "a point for decimals"},
        {"[0.5, 1.0]", "no brackets"},
        {"-nan 0", "not finite"},
        {"0 Infinity", "not finite"},
        {"0 1e10", "coordinate 2 is beyond"},
        {"0x1p40 0", "coordinate 1 is beyond"},
        {"info: thinking", "standard error"},
        {"1 \033[2J", "'1 ?[2J'"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Coord centre[2];
        Error error;
        assert_false(answer_parse(cases[i][0], 2, centre, &error));
        assert_contains(error.message, cases[i][1]);
    }
}

static void check_miss(Space space, Random *random, double miss)
{
    Coord point[MAX_DIM] = {5 * COORD_ONE}, given[MAX_DIM], centre[MAX_DIM];
    double offset[MAX_DIM];
    random_direction(random, offset, space.dim);
    for (int i = 0; i < space.dim; i++)
        offset[i] *= 1 + miss;
    space_shift(&space, point, offset, given);
    space_copy_point(&space, given, centre);
    Game *game = game_new(&(Settings){.space = space}, NULL);
    assert_true(game_show(game, point, NULL));
    assert_int_equal(answer_make_legal(game_position(game), centre, NULL), miss < 1e-7);
    assert_int_equal(game_place(game, centre, NULL), miss < 1e-7);
    assert_near(space_distance(&space, given, centre), 0, miss < 0 ? 0 : 1.5e-7);
    game_free(game);
}

TEST(only_a_miss_by_rounding_is_pulled_in)
{
    const Space spaces[] = {test_space(SPACE_EUCLIDEAN, 1), test_space(SPACE_EUCLIDEAN, 2),
                            test_space(SPACE_HEX, 2), test_space(SPACE_EUCLIDEAN, MAX_DIM)};
    static const double misses[] = {-1e-8, 0, 9e-8, 1.1e-7};
    Random random = random_stream(1, 0);
    for (int round = 0; round < 50; round++)
        for (size_t i = 0; i < COUNT_OF(spaces); i++)
            for (size_t j = 0; j < COUNT_OF(misses); j++)
                check_miss(spaces[i], &random, misses[j]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_usual_notation_is_read),
        cmocka_unit_test(nonsense_gets_its_likely_cause),
        cmocka_unit_test(only_a_miss_by_rounding_is_pulled_in),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
