#include <stdio.h>

#include "base/array.h"
#include "base/random.h"
#include "engine/bob/bot/response.h"
#include "engine/game/game.h"
#include "support/test.h"

TEST(every_usual_notation_is_read)
{
    static const char *const lines[] = {
        "0.75 -2",           " +.75\t-2. ",           "7.5e-01 -2.0E+000", "0.7500000000000001 -2",
        "0.75D+00 -0.2d1\r", "0x1.8p-1 -0x1.0000p+1",
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        Coord centre[2];
        assert_true(response_parse(lines[i], 2, centre, NULL));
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
        {"np.float64(0.5) np.float64(0.0)", "float(x)"},
        {"[np.float64(0.5), np.float64(0.0)]", "NumPy 2"},
        {"Decimal('0.5') Decimal('0')", "name of a type"},
        {"tensor([0.5, 0.0])", "name of a type"},
        {"<map object at 0x7f00>", "an object"},
        {"[D@1b6d3586", "an object"},
        {"[1] 0.5 0.0", "use cat("},
        {"0,5 1,0", "decimal comma"},
        {"0.5, 1.0", "only spaces between"},
        {"0.50.5", "a space between"},
        {"1/2 0", "not fractions"},
        {"point 0 0", "numbers alone"},
        {"game euclidean 2", "only a 'point' line"},
        {"0.5 None", "no value"},
        {"{x} {y}", "without its values"},
        {"0 0\\n", "a real newline"},
        {"(6e-17+1j) 0", "complex"},
        {"−0.5 0", "minus sign"},
        {"\"0 0\"", "quotes"},
        {"b'0 0'", "bytes"},
        {"\033[33m0\033[39m 0", "colour codes"},
        {"\xFF\xFE"
         "0? ?0?",
         "UTF-16"},
        {"best is None after f(1)", "standard error"},
        {"trying the point 0, 1", "standard error"},
        {"1 \033[2J", "'1 ?[2J'"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Coord centre[2];
        Error error;
        assert_false(response_parse(cases[i][0], 2, centre, &error));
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
    assert_int_equal(response_make_legal(game_position(game), centre, NULL), miss < 1e-5);
    assert_int_equal(game_place(game, centre, NULL), miss < 1e-5);
    assert_near(space_distance(&space, given, centre), 0, miss < 0 ? 0 : 1.001e-5);
    game_free(game);
}

TEST(only_a_miss_by_rounding_is_pulled_in)
{
    const Space spaces[] = {test_space(SPACE_EUCLIDEAN, 1), test_space(SPACE_EUCLIDEAN, 2),
                            test_space(SPACE_HEX, 2), test_space(SPACE_EUCLIDEAN, MAX_DIM)};
    static const double misses[] = {-1e-8, 0, 3e-7, 0.99e-5, 1.01e-5};
    Random random = random_stream(1, 0);
    for (int round = 0; round < 50; round++)
        for (size_t i = 0; i < COUNT_OF(spaces); i++)
            for (size_t j = 0; j < COUNT_OF(misses); j++)
                check_miss(spaces[i], &random, misses[j]);
}

static bool rounding_explains(Space space, const Coord *point, const char *line)
{
    Coord centre[2];
    assert_true(response_parse(line, 2, centre, NULL));
    Game *game = game_new(&(Settings){.space = space}, NULL);
    assert_true(game_show(game, point, NULL));
    bool explained = response_miss_is_rounding(line, game_position(game), centre);
    game_free(game);
    return explained;
}

TEST(a_legal_centre_printed_with_few_digits_is_explained_by_rounding)
{
    Random random = random_stream(2, 0);
    for (int round = 0; round < 2000; round++) {
        Space space = test_space(round % 2 ? SPACE_HEX : SPACE_EUCLIDEAN, 2);
        Coord point[2], centre[2];
        double offset[2];
        for (int i = 0; i < 2; i++)
            point[i] = ((Coord)random_below(&random, 20000) - 10000) * COORD_ONE;
        random_direction(&random, offset, 2);
        space_shift(&space, point, offset, centre);
        space_pull_in(&space, centre, point);
        double x = coord_to_double(centre[0]), y = coord_to_double(centre[1]);
        char lines[4][80];
        snprintf(lines[0], sizeof lines[0], "%g %g", x, y);
        snprintf(lines[1], sizeof lines[1], "%.2f %.2f", x, y);
        snprintf(lines[2], sizeof lines[2], "%.5e %.5e", x, y);
        snprintf(lines[3], sizeof lines[3], "%.9f %.9f", (float)x, (float)y);
        for (size_t i = 0; i < COUNT_OF(lines); i++)
            assert_true(rounding_explains(space, point, lines[i]));
    }
}

TEST(a_real_miss_is_not_blamed_on_rounding)
{
    static const char *const lines[] = {"1 1", "2 0", "1.1 0", "1.01 0.1", "0.70720 0.70720"};
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        assert_false(rounding_explains(test_space(SPACE_EUCLIDEAN, 2), POINT(0, 0), lines[i]));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_usual_notation_is_read),
        cmocka_unit_test(nonsense_gets_its_likely_cause),
        cmocka_unit_test(only_a_miss_by_rounding_is_pulled_in),
        cmocka_unit_test(a_legal_centre_printed_with_few_digits_is_explained_by_rounding),
        cmocka_unit_test(a_real_miss_is_not_blamed_on_rounding),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
