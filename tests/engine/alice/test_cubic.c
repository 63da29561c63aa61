/* The cubic lattice, by exhaustion. The shapes are found here by trying centres, and the game is
 * solved on sets of points, so neither depends on the code under test. */
#include "engine/geometry/cubic_shapes.h"
#include "support/awkward.h"
#include "support/test.h"

/* One bit for each point with coordinates from -2 to 2: all that can share a ball with p1. */
__extension__ typedef unsigned __int128 PointSet;
enum { POINTS = 125, ORIGIN = POINTS / 2, SHAPES = 15 };

static const Space cubic = {SPACE_CUBIC, 3, COORD_ONE};

/* Point `i` of a cubic grid with `reach` steps to each side of `middle`. */
static Coord *grid_point(int i, int reach, Coord step, const Coord *middle, Coord *out)
{
    for (int axis = 0; axis < 3; axis++, i /= 2 * reach + 1)
        out[axis] = (middle ? middle[axis] : 0) + (i % (2 * reach + 1) - reach) * step;
    return out;
}
#define NEAR_POINT(i) grid_point(i, 2, COORD_ONE, NULL, (Coord[3]){0})

static PointSet covered_by(const Coord *centre)
{
    PointSet set = 0;
    for (int i = 0; i < POINTS; i++)
        set |= (PointSet)space_covers(&cubic, centre, NEAR_POINT(i)) << i;
    return set;
}

/* The distinct sets that the balls over one point cover, with centres on a grid. */
typedef struct {
    size_t count;
    PointSet sets[512];
    Coord centres[512][3];
} Covers;

static void find_covers(const Coord *point, int steps, Covers *covers)
{
    covers->count = 0;
    for (int i = 0; i < (2 * steps + 1) * (2 * steps + 1) * (2 * steps + 1); i++) {
        Coord *centre =
            grid_point(i, steps, COORD_ONE / steps, point, covers->centres[covers->count]);
        if (!space_covers(&cubic, centre, point))
            continue;
        PointSet set = covers->sets[covers->count] = covered_by(centre);
        size_t first = 0;
        while (covers->sets[first] != set)
            first++;
        covers->count += first == covers->count;
        assert_true(covers->count < 512);
    }
}

static bool is_largest(const Covers *covers, size_t i)
{
    for (size_t other = 0; other < covers->count; other++)
        if (other != i && !(covers->sets[i] & ~covers->sets[other]))
            return false;
    return true;
}

TEST(the_largest_sets_in_a_ball_are_the_cubes_and_crosses)
{
    static Covers covers;
    find_covers(NEAR_POINT(ORIGIN), 20, &covers);
    CubicShapes shapes = cubic_shapes_on(NEAR_POINT(ORIGIN));
    size_t largest = 0, matches = 0;
    for (size_t i = 0; i < covers.count; i++) {
        largest += is_largest(&covers, i);
        for (size_t s = 0; s < shapes.count; s++)
            matches += is_largest(&covers, i) && covers.sets[i] == covered_by(shapes.centres[s]);
    }
    assert_int_equal(largest, SHAPES);
    assert_int_equal(matches, SHAPES);
    for (size_t s = 0; s < shapes.count; s++) {
        Coord points[8][3];
        size_t count = cubic_shape_points(shapes.centres[s], points);
        assert_int_equal(count, s < 8 ? 8 : 7);
        for (size_t i = 0; i < count; i++)
            assert_true(independently_covers(&cubic, shapes.centres[s], points[i]));
    }
}

/* Balls on the grid of halves include every cube and cross, and no other ball covers more. */
static Covers replies[POINTS];

/* The points that fit in one ball with all those played, of which the origin is the first. */
static PointSet reach_of(PointSet played)
{
    const Covers *clusters = &replies[ORIGIN];
    PointSet reach = 0;
    for (size_t i = 0; i < clusters->count; i++)
        reach |= played & ~clusters->sets[i] ? 0 : clusters->sets[i];
    return reach;
}

/* Whether some Alice who stays within `allowed` gets `more` balls, with OPT 1. */
/* NOLINTNEXTLINE(misc-no-recursion) */
static bool can_force(PointSet allowed, PointSet played, PointSet covered, int more)
{
    PointSet reach = played ? reach_of(played) & allowed & ~covered : (PointSet)1 << ORIGIN;
    bool wins = more == 0;
    for (int p = 0; p < POINTS && !wins; p++) {
        wins = reach >> p & 1;
        for (size_t i = 0; wins && i < replies[p].count; i++)
            wins = can_force(allowed, played | (PointSet)1 << p, covered | replies[p].sets[i],
                             more - 1);
    }
    return wins;
}

TEST(one_cluster_gives_four_and_never_five)
{
    assert_true(can_force(~(PointSet)0, 0, 0, 4));
    assert_false(can_force(~(PointSet)0, 0, 0, 5));
}

TEST(in_one_layer_the_same_search_gives_the_three_of_the_paper)
{
    PointSet layer = (((PointSet)1 << 25) - 1) << 50;
    assert_true(can_force(layer, 0, 0, 3));
    assert_false(can_force(layer, 0, 0, 4));
}

/* Her move depends only on which points of her reach are covered, so Bob tries one ball for each
 * such set that a fine grid of centres gives. */
/* NOLINTNEXTLINE(misc-no-recursion) */
static size_t play_every_bob(Match *match, Covers *by_point, PointSet played, PointSet covered)
{
    assert_true(match_play_out(match, NULL));
    const Position *position = match_position(match);
    if (match_result(match)) {
        assert_int_equal(position->point_count, 4);
        assert_int_equal(position->ball_count, 4);
        assert_int_equal(match_result(match)->upper, 1);
        return 1;
    }
    int p = 0;
    while (!space_same_point(&cubic, NEAR_POINT(p), position->last_point))
        p++;
    if (by_point[p].count == 0)
        find_covers(NEAR_POINT(p), 20, &by_point[p]);
    size_t games = 0, moves = position_moves(position);
    played |= (PointSet)1 << p;
    PointSet reach = position->ball_count < 3 ? reach_of(played) & ~covered : 0;
    const PointSet *sets = by_point[p].sets;
    for (size_t i = 0; i < by_point[p].count; i++) {
        size_t first = 0;
        while ((sets[first] ^ sets[i]) & reach)
            first++;
        if (first < i)
            continue;
        assert_true(match_place(match, by_point[p].centres[i], NULL));
        games += play_every_bob(match, by_point, played, covered | sets[i]);
        match_rewind(match, moves);
    }
    return games;
}

TEST(alice_cubic_gets_four_from_every_bob)
{
    static Covers by_point[POINTS];
    Match *match = test_match((Pairing){.alice = "cubic"});
    size_t games = play_every_bob(match, by_point, 0, 0);
    assert_true(games > SHAPES * SHAPES * SHAPES);
    match_free(match);
}

/* Shows every lattice point of one ball, so Bob pays for each tile that it meets. */
static size_t cost_of_ball(const Coord *centre)
{
    Match *match = test_open_match("partition", cubic, 0);
    Coord nearest[3], point[3];
    for (int axis = 0; axis < 3; axis++)
        nearest[axis] = centre[axis] / COORD_ONE * COORD_ONE;
    for (int i = 0; i < 27; i++)
        if (independently_covers(&cubic, centre, grid_point(i, 1, COORD_ONE, nearest, point)))
            test_answer(match, point);
    size_t cost = match_position(match)->ball_count;
    assert_true(match_finish(match, NULL));
    assert_int_equal(match_result(match)->upper, 1);
    assert_int_equal(tiling_met(TILING_CUBES, &cubic, centre).count, cost);
    match_free(match);
    return cost;
}

/* The tiling repeats after 4 steps along each axis; this spans that on both sides of zero. */
TEST(partition_pays_at_most_five_for_a_cube_and_four_for_a_cross)
{
    size_t most[2] = {0};
    for (int i = 0; i < 9 * 9 * 9; i++) {
        for (int cube = 0; cube < 2; cube++) {
            Coord centre[3];
            size_t cost = cost_of_ball(
                grid_point(i, 4, COORD_ONE, cube ? POINT(0.5, 0.5, 0.5) : NULL, centre));
            most[cube] = cost > most[cube] ? cost : most[cube];
        }
    }
    assert_int_equal(most[0], 4);
    assert_int_equal(most[1], 5);
    assert_int_equal(bob_find("partition")->proved_ratio(&cubic), 5);
}

TEST(a_fraction_in_any_coordinate_is_refused)
{
    Match *match = test_open_match("centered", cubic, 0);
    for (int axis = 0; axis < 3; axis++) {
        Coord point[3] = {0};
        point[axis] = -1;
        Error error;
        assert_false(match_show(match, point, &error));
        assert_contains(error.message, "is not on the cubic lattice");
    }
    match_free(match);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_largest_sets_in_a_ball_are_the_cubes_and_crosses),
        cmocka_unit_test(one_cluster_gives_four_and_never_five),
        cmocka_unit_test(in_one_layer_the_same_search_gives_the_three_of_the_paper),
        cmocka_unit_test(alice_cubic_gets_four_from_every_bob),
        cmocka_unit_test(partition_pays_at_most_five_for_a_cube_and_four_for_a_cross),
        cmocka_unit_test(a_fraction_in_any_coordinate_is_refused),
    };
    for (int i = 0; i < POINTS; i++)
        find_covers(NEAR_POINT(i), 2, &replies[i]);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
