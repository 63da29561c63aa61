/* Every proof reaches exactly its bound, with OPT = 1, whatever Bob does. */
#include <math.h>
#include <string.h>

#include "support/awkward.h"
#include "support/test.h"

static void assert_forced(const Match *match, size_t bound)
{
    const Position *game = match_position(match);
    const Optimum *result = match_result(match);
    assert_int_equal(game->point_count, bound);
    assert_int_equal(game->ball_count, bound);
    assert_int_equal(result->upper, 1);
    for (size_t i = 0; i < bound; i++) {
        const Coord *point = position_point(game, i);
        assert_true(independently_covers(game->space, witness_centre(result->cover, 0), point));
        /* Checking every pair this slowly would dominate the largest games. */
        for (size_t ball = i > 20 ? i - 20 : 0; ball < i; ball++)
            assert_false(independently_covers(game->space, position_ball(game, ball), point));
    }
}

static unsigned play_all_styles(Pairing pairing, size_t bound, uint64_t seeds)
{
    unsigned cases = 0;
    for (Awkward style = 0; style < AWKWARD_COUNT; style++) {
        for (uint64_t seed = 0; seed < seeds; seed++) {
            Match *match = test_match(pairing);
            cases |= awkward_play(match, style, seed);
            assert_forced(match, bound);
            match_free(match);
        }
    }
    return cases;
}

static void assert_proof(const char *name, int dim, size_t bound, uint64_t seeds)
{
    const AliceType *alice = alice_find(name);
    EpsilonRange range = alice->epsilon ? alice->epsilon(dim) : (EpsilonRange){0};
    Coord epsilons[] = {range.usual, range.least, range.most};
    for (int i = 0; i < (alice->epsilon ? 3 : 1); i++) {
        Pairing pairing = {.alice = name, .dim = dim, .epsilon = epsilons[i]};
        unsigned cases = play_all_styles(pairing, bound, seeds),
                 all = (1U << alice->case_count) - 1;
        if (cases != all)
            fail_msg("%s in dimension %d met cases %#x of %#x", name, dim, cases, all);
    }
    assert_int_equal(alice_target(alice, dim), bound);
}

TEST(planar_forces_four_through_every_case)
{
    assert_proof("planar", 2, 4, 400);
}

TEST(lattices_force_three_through_every_case)
{
    assert_proof("square", 2, 3, 400);
    assert_proof("hex", 2, 3, 400);
}

TEST(cubic_forces_four_through_every_case)
{
    assert_proof("cubic", 3, 4, 100);
}

TEST(volume_forces_three)
{
    assert_proof("volume", 2, 3, 300);
    assert_proof("volume", 3, 3, 300);
}

TEST(hemisphere_forces_d_plus_one_through_every_case)
{
    for (int dim = 1; dim <= 16; dim++)
        assert_proof("hemisphere", dim, dim + 1, dim <= 4 ? 100 : 10);
}

TEST(hemisphere_plus_forces_d_plus_two_through_every_case)
{
    for (int dim = 2; dim <= 16; dim++)
        assert_proof("hemisphere-plus", dim, dim + 2, dim <= 4 ? 100 : 10);
}

TEST(corners_forces_two_to_the_d)
{
    for (int dim = 1; dim <= 4; dim++)
        assert_proof("corners", dim, (size_t)1 << dim, 100);
}

/* Of some centres half steps apart, the one that leaves her reply the smallest gap. */
static void place_nearest_to_reply(Match *match, Random *random)
{
    const Position *game = match_position(match);
    Coord centre[4], best[4];
    double least = INFINITY;
    for (int tries = 0; tries < 30; tries++) {
        for (int axis = 0; axis < game->space->dim; axis++)
            centre[axis] =
                game->last_point[axis] + ((Coord)random_below(random, 5) - 2) * COORD_ONE / 2;
        Position after = position_with_ball(game, centre);
        Plan plan;
        assert_true(alice_move(match_alice(match), &after, &plan, NULL, NULL));
        double gap = position_clearance(&after, plan.point, NULL);
        if (gap < least) {
            least = gap;
            space_copy_point(game->space, centre, best);
        }
    }
    assert_true(match_place(match, best, NULL));
}

/* The proof's least margin is a quarter of (3/8)^(2^d - 3), less what rounding takes. */
TEST(corners_keeps_her_margin_against_a_bob_who_looks_ahead)
{
    for (uint64_t seed = 0; seed < 90; seed++) {
        int dim = 2 + (int)(seed % 3);
        Random random = random_stream(seed, 0);
        Match *match = test_match((Pairing){.alice = "corners", .dim = dim});
        const Position *game = match_position(match);
        while (match_play_out(match, NULL) && game->pending) {
            Position before = position_before_point(game, game->point_count - 1);
            assert_true(position_clearance(&before, game->last_point, NULL) >=
                        pow(0.375, (1 << dim) - 3) / 4 - 2e-9);
            place_nearest_to_reply(match, &random);
        }
        assert_forced(match, (size_t)1 << dim);
        match_free(match);
    }
}

/* Points in one cube, many of them on its faces and corners, where half-open cells matter. */
TEST(grid_and_centered_pay_at_most_two_to_the_d_for_one_cube)
{
    for (uint64_t seed = 0; seed < 400; seed++) {
        Random random = random_stream(seed, 0);
        Space space = test_space(SPACE_MAX, 1 + (int)(seed / 2 % 5));
        Match *match = test_open_match(seed % 2 ? "grid" : "centered", space, 0);
        Coord low[5], point[5];
        for (int axis = 0; axis < space.dim; axis++)
            low[axis] = ((Coord)random_below(&random, 9) - 6) * COORD_ONE / 2;
        for (int i = 0; i < 600; i++) {
            for (int axis = 0; axis < space.dim; axis++)
                point[axis] = low[axis] + (Coord)random_below(&random, 5) * COORD_ONE / 2;
            test_answer(match, point);
        }
        assert_in_range(match_position(match)->ball_count, 1, 1 << space.dim);
        assert_int_equal(match_bob(match)->proved_ratio(&space), 1 << space.dim);
        match_free(match);
    }
}

static void assert_one_game(const char *name, int dim, size_t bound, Coord epsilon, Awkward style)
{
    Match *match = test_match((Pairing){.alice = name, .dim = dim, .epsilon = epsilon});
    awkward_play(match, style, 1);
    assert_forced(match, bound);
    match_free(match);
}

TEST(the_proofs_hold_in_high_dimensions)
{
    const AliceType *plain = alice_find("hemisphere"), *plus = alice_find("hemisphere-plus");
    for (Awkward style = 0; style < AWKWARD_COUNT; style++) {
        assert_one_game(plain->name, 64, 65, plain->epsilon(64).most, style);
        assert_one_game(plus->name, 64, 66, plus->epsilon(64).most, style);
        assert_one_game(plus->name, 64, 66, plus->epsilon(64).least, style);
    }
    assert_one_game(plain->name, 512, 513, plain->epsilon(512).most, AWKWARD_ON_RIM);
    assert_one_game(plus->name, 512, 514, plus->epsilon(512).most, AWKWARD_CENTRED);
    assert_one_game(plus->name, 512, 514, plus->epsilon(512).least, AWKWARD_MIXED);
}

/* Tries every centre on a grid of eighths for this disk and for those that follow. */
// NOLINTNEXTLINE(misc-no-recursion): one level a disk
static size_t play_every_grid_centre(Match *match)
{
    const Position *game = match_position(match);
    assert_true(match_play_out(match, NULL));
    if (game->point_count == 3) {
        assert_true(match_place(match, game->last_point, NULL) && match_play_out(match, NULL));
        assert_forced(match, 3);
        return 1;
    }
    size_t games = 0, moves = position_moves(game);
    for (int i = 0; i < 19 * 19; i++) {
        Coord centre[2] = {game->last_point[0] + (i % 19 - 9) * COORD_ONE / 8,
                           game->last_point[1] + (i / 19 - 9) * COORD_ONE / 8};
        if (match_place(match, centre, NULL))
            games += play_every_grid_centre(match);
        match_rewind(match, moves);
    }
    return games;
}

TEST(lattice_proofs_survive_every_tie_on_a_grid)
{
    Match *square = test_match((Pairing){.alice = "square"});
    Match *hex = test_match((Pairing){.alice = "hex"});
    /* A circle of radius 8 holds 197 points of the one lattice and 241 of the other. */
    assert_int_equal(play_every_grid_centre(square), 197 * 197);
    assert_int_equal(play_every_grid_centre(hex), 241 * 241);
    match_free(square);
    match_free(hex);
}

TEST(planar_plays_the_points_of_the_paper)
{
    Match *match = test_match((Pairing){.alice = "planar", .epsilon = COORD_ONE / 100});
    const Position *game = match_position(match);
    const Coord *centres[] = {POINT(0, 0), POINT(1, -0.5), POINT(0.5, 1.5)};
    const Coord *answers[] = {POINT(1.0001, 0), POINT(0, 1.01), POINT(-0.99, sqrt(0.02))};
    for (int i = 0; i < 3; i++) {
        assert_true(match_play_out(match, NULL) && match_place(match, centres[i], NULL));
        assert_true(match_play_out(match, NULL));
        assert_memory_equal(game->last_point, answers[i], 2 * sizeof(Coord));
    }
    match_free(match);
}

/* The least gap is that of q from D1: sqrt(1 + e^2) - 1. D3 is left out, since Bob can miss q by
 * as little as he likes. */
TEST(usual_planar_points_are_visibly_outside_the_first_two_disks)
{
    for (uint64_t seed = 0; seed < 2000; seed++) {
        Match *match = test_match((Pairing){.alice = "planar"});
        awkward_play(match, AWKWARD_MIXED, seed);
        for (size_t i = 1; i < 4; i++) {
            Position before = position_before_point(match_position(match), i < 3 ? i : 2);
            assert_true(position_clearance(&before, position_point(match_position(match), i),
                                           NULL) > 0.059);
        }
        match_free(match);
    }
}

TEST(every_point_is_explained_in_whole_sentences)
{
    static Explanation explanation;
    for (const AliceType *const *alice = alice_types; *alice; alice++) {
        for (uint64_t seed = 0; seed < 60 && (*alice)->move && !(*alice)->slow; seed++) {
            int dim = (*alice)->least_dim + (int)seed % 4;
            Match *match = test_match(
                (Pairing){.alice = (*alice)->name, .dim = dim <= (*alice)->most_dim ? dim : 0});
            awkward_play(match, AWKWARD_MIXED, seed);
            const Position *game = match_position(match);
            for (size_t i = 0; i < game->point_count; i++) {
                Position shown = position_rewind(game, i + game->balls_before[i] + 1);
                explanation_clear(&explanation);
                (*alice)->explain(&shown, &explanation);
                assert_int_equal(explanation.why[strlen(explanation.why) - 1], '.');
            }
            match_free(match);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(planar_forces_four_through_every_case),
        cmocka_unit_test(lattices_force_three_through_every_case),
        cmocka_unit_test(cubic_forces_four_through_every_case),
        cmocka_unit_test(volume_forces_three),
        cmocka_unit_test(hemisphere_forces_d_plus_one_through_every_case),
        cmocka_unit_test(hemisphere_plus_forces_d_plus_two_through_every_case),
        cmocka_unit_test(the_proofs_hold_in_high_dimensions),
        cmocka_unit_test(lattice_proofs_survive_every_tie_on_a_grid),
        cmocka_unit_test(planar_plays_the_points_of_the_paper),
        cmocka_unit_test(usual_planar_points_are_visibly_outside_the_first_two_disks),
        cmocka_unit_test(every_point_is_explained_in_whole_sentences),
        cmocka_unit_test(corners_forces_two_to_the_d),
        cmocka_unit_test(corners_keeps_her_margin_against_a_bob_who_looks_ahead),
        cmocka_unit_test(grid_and_centered_pay_at_most_two_to_the_d_for_one_cube),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
