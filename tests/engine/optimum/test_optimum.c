#include "support/test.h"

#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/time.h>

#include "base/array.h"
#include "base/random.h"
#include "engine/optimum/optimum.h"
#include "support/brute_optimum.h"

typedef struct {
    size_t lower, upper;
} Interval;

/* Also checks that the cover is one. */
static Interval solve_query(OptimumQuery query)
{
    Optimum optimum;
    assert_true(optimum_solve(&query, &optimum, NULL));
    assert_int_equal(witness_count(optimum.cover), optimum.upper);
    assert_true(witness_covers(optimum.cover, query.points, query.point_count, NULL));
    Interval interval = {optimum.lower, optimum.upper};
    optimum_clear(&optimum);
    assert_true(interval.lower <= interval.upper);
    return interval;
}

static Interval solve(Space space, const Coord *points, size_t count)
{
    return solve_query((OptimumQuery){.space = &space, .points = points, .point_count = count});
}

static size_t solve_exactly(Space space, const Coord *points, size_t count)
{
    Interval interval = solve(space, points, count);
    assert_int_equal(interval.lower, interval.upper);
    return interval.upper;
}

/* Multiples of `step`, from 0 up to but not including `places` of them. */
static Coord *scatter(Random *random, size_t coordinates, uint64_t places, Coord step)
{
    Coord *points = calloc(coordinates, sizeof *points);
    assert_non_null(points);
    for (size_t i = 0; i < coordinates; i++)
        points[i] = (Coord)random_below(random, places) * step;
    return points;
}

static void compare_with_brute_force(Space space, size_t count, uint64_t places, Coord step,
                                     bool nudge)
{
    for (uint64_t seed = 0; seed < 20; seed++) {
        Random random = random_stream(seed, places * count + space.radius);
        Coord *points = scatter(&random, count * space.dim, places, step);
        for (size_t i = 0; i < count * space.dim; i++)
            points[i] += (nudge && random_below(&random, 3) == 0) - COORD_LIMIT;
        assert_int_equal(solve_exactly(space, points, count), brute_optimum(&space, points, count));
        free(points);
    }
}

TEST(no_points_need_no_ball)
{
    assert_int_equal(solve_exactly(test_space(SPACE_EUCLIDEAN, 2), NULL, 0), 0);
}

TEST(points_in_general_position_agree_with_brute_force)
{
    for (int dim = 1; dim <= 4; dim++)
        for (uint64_t side = 2; side <= 6; side++)
            compare_with_brute_force(test_space(SPACE_EUCLIDEAN, dim), dim <= 2 ? 11 : 8,
                                     2 * side * COORD_ONE / dim, 1, false);
}

/* A coarse grid is full of duplicates, ties, and collinear and cocircular points. */
TEST(ties_and_near_ties_agree_with_brute_force)
{
    const Coord steps[] = {1, 3, COORD_ONE / 5, COORD_LIMIT / 5};
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        for (int nudge = 0; nudge <= 1; nudge++) {
            Coord step = steps[i];
            compare_with_brute_force((Space){SPACE_EUCLIDEAN, 1, step}, 9, 9, step, nudge);
            compare_with_brute_force((Space){SPACE_EUCLIDEAN, 2, step}, 10, 5, step, nudge);
            compare_with_brute_force((Space){SPACE_EUCLIDEAN, 2, 5 * step / 2}, 9, 8, step, nudge);
            compare_with_brute_force((Space){SPACE_EUCLIDEAN, 3, 3 * step / 2}, 7, 4, step, nudge);
            compare_with_brute_force((Space){SPACE_EUCLIDEAN, 4, step}, 7, 2, step, nudge);
        }
    }
}

TEST(lattices_agree_with_brute_force_at_any_radius)
{
    const double radii[] = {0.4, 0.5, 0.577350269, 0.57735027, 0.707106781, 1, 1.5, 2, 2.5};
    for (size_t i = 0; i < COUNT_OF(radii); i++)
        for (SpaceKind kind = SPACE_SQUARE; kind <= SPACE_HEX; kind++)
            compare_with_brute_force((Space){kind, 2, coord_from_double(radii[i])}, 10,
                                     3 + (uint64_t)(2 * radii[i]), COORD_ONE, false);
}

TEST(cubes_agree_with_brute_force)
{
    const Coord steps[] = {1, 3, COORD_ONE / 2, COORD_LIMIT / 5};
    for (int dim = 1; dim <= 6; dim++) {
        for (uint64_t side = 3; side <= 6; side++)
            compare_with_brute_force(test_space(SPACE_MAX, dim), 12, side * COORD_ONE, 1, false);
        for (size_t i = 0; i < 2 * COUNT_OF(steps); i++)
            compare_with_brute_force((Space){SPACE_MAX, dim, steps[i / 2]}, 12, 5, steps[i / 2],
                                     i % 2);
    }
}

/* A cube of side 2 holds three points of a row on each axis. */
TEST(a_block_of_whole_points_needs_a_cube_for_every_three_on_each_axis)
{
    static Coord points[3 * 7 * 7 * 7];
    for (int dim = 2, count = 49, cubes = 9; dim <= 3; dim++, count *= 7, cubes *= 3) {
        for (int i = 0; i < count; i++)
            for (int axis = 0, rest = i; axis < dim; axis++, rest /= 7)
                points[i * dim + axis] = rest % 7 * COORD_ONE;
        assert_int_equal(solve_exactly(test_space(SPACE_MAX, dim), points, count), cubes);
    }
}

TEST(many_points_in_a_few_wide_cubes_are_settled_in_any_dimension)
{
    enum { COUNT = 900 };
    const int dims[] = {2, 3, 16, MAX_DIM};
    for (size_t i = 0; i < COUNT_OF(dims); i++) {
        Random random = random_stream(i, 0);
        Space space = {SPACE_MAX, dims[i], COORD_LIMIT / 10};
        Coord *points = scatter(&random, (size_t)COUNT * dims[i], 201, space.radius / 100);
        assert_int_equal(solve_exactly(space, points, COUNT), 1);
        for (int k = 0; k < COUNT; k++)
            points[k * dims[i] + 1] -= k % 3 * (4 * space.radius + 1);
        assert_int_equal(solve_exactly(space, points, COUNT), 3);
        free(points);
    }
}

TEST(sixty_points_are_always_exact_however_often_they_repeat)
{
    const size_t count = OPTIMUM_EXACT_POINTS;
    for (uint64_t seed = 0; seed < 200; seed++) {
        Random random = random_stream(seed, 0);
        Space space = test_space(seed < 150 ? (SpaceKind)(seed % 3) : SPACE_MAX, 2);
        Coord step = space_is_lattice(&space) ? COORD_ONE : 1;
        Coord *points = scatter(&random, 4 * count, (3 + seed % 11) * COORD_ONE / step, step);
        size_t opt = solve_exactly(space, points, count);
        /* Exchanging the axes keeps distances, but changes every choice of the search. */
        for (size_t i = 0; i < 2 * count; i += 2) {
            Coord x = points[i], y = points[i + 1];
            points[i] = points[2 * count + i] = -y;
            points[i + 1] = points[2 * count + i + 1] = -x;
        }
        assert_int_equal(solve_exactly(space, points, 2 * count), opt);
        free(points);
    }
}

/* A disk holds at most four points of two rows. */
TEST(two_full_rows_need_a_disk_for_every_four_points)
{
    Coord points[2 * 60];
    for (Coord i = 0; i < 60; i++) {
        points[2 * i] = i / 2 * COORD_ONE;
        points[2 * i + 1] = i % 2 * COORD_ONE;
    }
    assert_int_equal(solve_exactly(test_space(SPACE_SQUARE, 2), points, 60), 15);
}

static void place_on_ring(Coord *points, int count, double radius)
{
    for (int i = 0; i < count; i++) {
        points[2 * i] = coord_from_double(radius * cos(2 * M_PI * i / count));
        points[2 * i + 1] = coord_from_double(radius * sin(2 * M_PI * i / count));
    }
}

TEST(a_ring_needs_its_length_over_what_one_disk_holds)
{
    enum { COUNT = 59 };
    Coord points[2 * COUNT];
    for (int held = 2; held <= 20; held++) {
        place_on_ring(points, COUNT, 1 / sin(M_PI * (held - 0.5) / COUNT));
        assert_int_equal(solve_exactly(test_space(SPACE_EUCLIDEAN, 2), points, COUNT),
                         (COUNT + held - 1) / held);
    }
}

TEST(the_line_is_exact_for_any_count)
{
    enum { COUNT = 100000 };
    static Coord points[COUNT];
    for (Coord i = 0; i < COUNT; i++)
        points[i] = i * 7919 % COUNT * (COORD_ONE / 2);
    assert_int_equal(solve_exactly(test_space(SPACE_EUCLIDEAN, 1), points, COUNT), COUNT / 5);
}

/* Centres just over 2 apart are among the points, and the rest lie within their balls. */
static Coord *plant(int dim, size_t balls, size_t count, double spacing)
{
    Random random = random_stream(count, dim);
    Coord *points = calloc(count, dim * sizeof *points);
    assert_non_null(points);
    size_t row = (size_t)ceil(sqrt((double)balls));
    for (size_t i = 0; i < count; i++) {
        double offset[MAX_DIM];
        random_direction(&random, offset, dim);
        double length = i < balls ? 0 : random_between(&random, 0, 0.999);
        size_t place[] = {i % balls % row, i % balls / row};
        for (int axis = 0; axis < dim; axis++)
            points[i * dim + axis] = coord_from_double(
                length * offset[axis] + (axis < 2 ? spacing * (double)place[axis] : 0));
    }
    return points;
}

TEST(the_interval_holds_a_planted_optimum)
{
    const struct {
        int dim;
        size_t balls, count;
    } cases[] = {{2, 30, 200}, {2, 4, 3000}, {2, 1000, 40000}, {3, 30, 100}, {40, 9, 100}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        size_t balls = cases[i].balls;
        Coord *points = plant(cases[i].dim, balls, cases[i].count, 2.001);
        Interval interval =
            solve(test_space(SPACE_EUCLIDEAN, cases[i].dim), points, cases[i].count);
        assert_in_range(balls, interval.lower, interval.upper);
        assert_true(interval.upper <= 2 * interval.lower);
        free(points);
    }
}

/* A disk holds 1/6.5 of this ring, and only six of its points can be out of each other's reach. */
TEST(a_crowd_is_settled_by_a_sample)
{
    enum { COUNT = 5000 };
    static Coord points[2 * COUNT];
    place_on_ring(points, COUNT, 1 / sin(M_PI / 6.5));
    assert_int_equal(solve(test_space(SPACE_EUCLIDEAN, 2), points, COUNT).lower, 7);
}

TEST(separate_clusters_are_exact_in_any_dimension)
{
    const int dims[] = {2, 3, 16, MAX_DIM};
    for (size_t i = 0; i < COUNT_OF(dims); i++) {
        Coord *points = plant(dims[i], 12, 600, 4.1);
        assert_int_equal(solve_exactly(test_space(SPACE_EUCLIDEAN, dims[i]), points, 600), 12);
        free(points);
    }
}

TEST(a_known_cover_is_used_only_if_it_covers)
{
    enum { BALLS = 400, COUNT = 30000 };
    Space space = test_space(SPACE_EUCLIDEAN, 2);
    Coord *points = plant(2, BALLS, COUNT, 2.001);
    OptimumQuery query = {&space, points, COUNT, points, BALLS, NULL};
    assert_int_equal(solve_query(query).upper, BALLS);
    query.known_count--;
    assert_true(solve_query(query).upper >= BALLS);
    free(points);
}

TEST(a_cancelled_search_fails_and_leaves_nothing)
{
    Space space = test_space(SPACE_EUCLIDEAN, 2);
    Cancel cancel;
    cancel_set(&cancel, true);
    for (size_t count = 1; count <= 3; count++) {
        OptimumQuery query = {&space, POINT(0, 0, 1, 1, 5, 5), count, .cancel = &cancel};
        Optimum optimum;
        Error error;
        assert_false(optimum_solve(&query, &optimum, &error));
        assert_contains(error.message, "cancelled");
        assert_null(optimum.cover);
    }
}

static Cancel alarm_rang;

static void ring(int signal_number)
{
    (void)signal_number;
    cancel_set(&alarm_rang, true);
}

TEST(cancelling_at_any_moment_fails_or_changes_nothing)
{
    enum { COUNT = 300 };
    assert_true(signal(SIGALRM, ring) != SIG_ERR);
    for (int dim = 2; dim <= 3; dim++) {
        Space space = test_space(SPACE_EUCLIDEAN, dim);
        Coord *points = plant(dim, 30, COUNT, 2.001);
        Interval undisturbed = solve(space, points, COUNT);
        for (suseconds_t delay = 20; delay < 50000; delay += delay / 3) {
            cancel_set(&alarm_rang, false);
            setitimer(ITIMER_REAL, &(struct itimerval){.it_value.tv_usec = delay}, NULL);
            OptimumQuery query = {&space, points, COUNT, .cancel = &alarm_rang};
            Optimum optimum;
            if (optimum_solve(&query, &optimum, NULL))
                assert_true(optimum.lower == undisturbed.lower &&
                            optimum.upper == undisturbed.upper);
            else
                assert_true(cancel_requested(&alarm_rang) && !optimum.cover);
            setitimer(ITIMER_REAL, &(struct itimerval){0}, NULL);
            optimum_clear(&optimum);
        }
        free(points);
    }
}

TEST(an_interval_never_reads_as_one_number)
{
    Optimum known = {.lower = 3, .upper = 3}, open = {.lower = 3, .upper = 6};
    assert_string_equal(optimum_phrase(&known).text, "3");
    assert_string_equal(optimum_phrase(&open).text, "3 to 6");
    assert_string_equal(optimum_ratio_phrase(&known, 5).text, "1.67");
    assert_string_equal(optimum_ratio_phrase(&open, 10).text, "1.66 to 3.34");
    assert_string_equal(optimum_ratio_phrase(&(Optimum){0}, 0).text, "undefined");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_points_need_no_ball),
        cmocka_unit_test(points_in_general_position_agree_with_brute_force),
        cmocka_unit_test(ties_and_near_ties_agree_with_brute_force),
        cmocka_unit_test(lattices_agree_with_brute_force_at_any_radius),
        cmocka_unit_test(sixty_points_are_always_exact_however_often_they_repeat),
        cmocka_unit_test(two_full_rows_need_a_disk_for_every_four_points),
        cmocka_unit_test(a_ring_needs_its_length_over_what_one_disk_holds),
        cmocka_unit_test(the_line_is_exact_for_any_count),
        cmocka_unit_test(the_interval_holds_a_planted_optimum),
        cmocka_unit_test(a_crowd_is_settled_by_a_sample),
        cmocka_unit_test(separate_clusters_are_exact_in_any_dimension),
        cmocka_unit_test(a_known_cover_is_used_only_if_it_covers),
        cmocka_unit_test(a_cancelled_search_fails_and_leaves_nothing),
        cmocka_unit_test(cancelling_at_any_moment_fails_or_changes_nothing),
        cmocka_unit_test(an_interval_never_reads_as_one_number),
        cmocka_unit_test(cubes_agree_with_brute_force),
        cmocka_unit_test(a_block_of_whole_points_needs_a_cube_for_every_three_on_each_axis),
        cmocka_unit_test(many_points_in_a_few_wide_cubes_are_settled_in_any_dimension),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
