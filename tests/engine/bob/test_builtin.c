/* The built-in Bobs, against their definitions and their ratios. */
#include <math.h>

#include "base/array.h"
#include "support/awkward.h"
#include "support/test.h"

static size_t cost(const char *alice, const char *bob)
{
    Match *match = test_match((Pairing){.alice = alice, .bob = bob});
    assert_true(match_play_out(match, NULL));
    assert_int_equal(match_result(match)->upper, 1);
    size_t balls = match_position(match)->ball_count;
    match_free(match);
    return balls;
}

TEST(centered_pays_five_and_twelve)
{
    assert_int_equal(cost("pentagon", "centered"), 5);
    assert_int_equal(cost("icosahedron", "centered"), 12);
}

TEST(grid_uses_the_largest_cubes_that_fit)
{
    assert_int_equal(bob_find("grid")->cell_side(&(Space){SPACE_EUCLIDEAN, 2, COORD_ONE}),
                     1414213562);
    assert_int_equal(bob_find("grid")->cell_side(&(Space){SPACE_EUCLIDEAN, 4, COORD_LIMIT}),
                     COORD_LIMIT);
    Match *line = test_open_match("grid", test_space(SPACE_EUCLIDEAN, 1), 0);
    assert_int_equal(test_answer(line, POINT(-0.000000001))[0], -COORD_ONE);
    assert_int_equal(test_answer(line, POINT(2))[0], 3 * COORD_ONE);
    match_free(line);
}

static void assert_ratio_holds(const char *bob, int dim, size_t ratio)
{
    Space space = test_space(SPACE_EUCLIDEAN, dim);
    assert_int_equal(bob_find(bob)->proved_ratio(&space), ratio);
    for (uint64_t seed = 0; seed < 300; seed++) {
        Random random = random_stream(seed, 0);
        Match *match = test_open_match(bob, space, 0);
        Coord centre[3], point[3];
        for (int i = 0; i < dim; i++)
            centre[i] = coord_from_double(random_between(&random, -9, 9));
        for (int i = 0; i < 100; i++) {
            double offset[3];
            random_direction(&random, offset, dim);
            for (int axis = 0; axis < dim; axis++)
                offset[axis] *= 0.9999 - 0.009 * i;
            space_shift(&space, centre, offset, point);
            test_answer(match, point);
        }
        assert_in_range(match_position(match)->ball_count, 1, ratio);
        match_free(match);
    }
}

TEST(one_balls_worth_of_points_costs_no_more_than_the_ratio)
{
    assert_ratio_holds("centered", 1, 2);
    assert_ratio_holds("centered", 2, 5);
    assert_ratio_holds("centered", 3, 12);
    assert_ratio_holds("grid", 1, 2);
    assert_ratio_holds("grid", 2, 7);
    assert_ratio_holds("charikar", 2, 7);
    assert_ratio_holds("charikar", 3, 21);
    assert_ratio_holds("shifted", 2, 7);
}

static void assert_always_legal(const char *bob, Space space)
{
    Random random = random_stream(7, space.kind);
    for (int i = 0; i < (bob_find(bob)->slow ? 5 : 300); i++) {
        Coord point[3], unit = space_is_lattice(&space) ? COORD_ONE : COORD_ONE / 7;
        for (int axis = 0; axis < space.dim; axis++)
            point[axis] = coord_clamp(((Coord)random_below(&random, 3) - 1) * COORD_LIMIT +
                                      ((Coord)random_below(&random, 21) - 10) * unit);
        Match *match = test_open_match(bob, space, 0);
        assert_true(independently_covers(&space, test_answer(match, point), point));
        match_free(match);
    }
}

TEST(every_bob_is_legal_at_the_edges_of_the_world)
{
    static const Space spaces[] = {
        {SPACE_EUCLIDEAN, 2, COORD_ONE},   {SPACE_SQUARE, 2, COORD_ONE},
        {SPACE_HEX, 2, COORD_ONE},         {SPACE_EUCLIDEAN, 2, 1},
        {SPACE_EUCLIDEAN, 2, COORD_LIMIT}, {SPACE_CUBIC, 3, COORD_ONE},
        {SPACE_EUCLIDEAN, 3, COORD_LIMIT}, {SPACE_EUCLIDEAN, 2, HEXAGONS_LEAST_RADIUS}};
    for (const BobType *const *bob = bob_types; *bob; bob++)
        for (size_t i = 0; i < COUNT_OF(spaces); i++)
            if ((*bob)->place && !bob_is_bot(*bob) && bob_suits(*bob, &spaces[i], NULL))
                assert_always_legal((*bob)->name, spaces[i]);
}

TEST(anchor_plays_the_same_after_any_undo)
{
    Pairing pairing = {.alice = "scatter", .bob = "anchor", .dim = 12};
    Match *straight = test_match(pairing), *undone = test_match(pairing);
    assert_true(match_play_out(straight, NULL) && match_play_out(undone, NULL));
    const Position *expected = match_position(straight), *again = match_position(undone);
    for (size_t moves = 0; moves < position_moves(expected); moves++) {
        match_rewind(undone, moves);
        assert_true(match_play_out(undone, NULL));
        assert_int_equal(again->ball_count, expected->ball_count);
        assert_memory_equal(again->balls, expected->balls, again->ball_count * 12 * sizeof(Coord));
    }
    match_free(straight);
    match_free(undone);
}

TEST(random_is_uniform_in_the_disk)
{
    int within_half = 0, to_the_right = 0, games = 4000;
    for (int seed = 0; seed < games; seed++) {
        Match *match = test_match((Pairing){.bob = "random", .seed = seed});
        assert_true(match_step(match, NULL) && match_step(match, NULL));
        const Coord *centre = match_position(match)->last_ball;
        within_half += hypot((double)centre[0], (double)centre[1]) < 0.5e9;
        to_the_right += centre[0] > 0;
        match_free(match);
    }
    assert_near((double)within_half / games, 0.25, 0.03);
    assert_near((double)to_the_right / games, 0.5, 0.03);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(centered_pays_five_and_twelve),
        cmocka_unit_test(grid_uses_the_largest_cubes_that_fit),
        cmocka_unit_test(one_balls_worth_of_points_costs_no_more_than_the_ratio),
        cmocka_unit_test(every_bob_is_legal_at_the_edges_of_the_world),
        cmocka_unit_test(anchor_plays_the_same_after_any_undo),
        cmocka_unit_test(random_is_uniform_in_the_disk),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
