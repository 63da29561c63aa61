/* The index against trying every ball. */
#include "support/test.h"

#include <stdlib.h>

#include "base/array.h"
#include "base/random.h"
#include "engine/geometry/ball_index.h"
#include "support/awkward.h"

/* Where random points fall: `places` values on each axis, `step` apart, from `corner`. */
typedef struct {
    Space space;
    Coord corner, step;
    uint64_t places;
} Region;

static void draw_point(const Region *region, Random *random, Coord *point)
{
    for (int i = 0; i < region->space.dim; i++)
        point[i] = region->corner + region->step * (Coord)random_below(random, region->places);
}

/* For round balls the independent test is too slow to try on every one. */
static bool covers(const Space *space, const Coord *centre, const Coord *point)
{
    return (space->kind == SPACE_MAX ? independently_covers : space_covers)(space, centre, point);
}

static bool check_find(const BallIndex *index, const Space *space, const Coord *point)
{
    const Coord *centres = ball_index_centres(index);
    bool covered = false;
    for (size_t i = 0; i < ball_index_count(index) && !covered; i++)
        covered = covers(space, centres + i * space->dim, point);
    uint32_t guess;
    if (ball_index_guess(index, point, 1, &guess))
        assert_true(guess < ball_index_count(index));
    size_t ball = ball_index_find(index, point);
    assert_int_equal(ball != NO_BALL, covered);
    if (covered) {
        assert_true(ball < ball_index_count(index));
        assert_true(covers(space, centres + ball * space->dim, point));
    }
    return covered;
}

/* Centered's game, with moves taken back now and then. */
static void play(Region region, int points)
{
    Random random = random_stream(region.places, region.space.dim);
    BallIndex *index = ball_index_new(&region.space);
    for (int i = 1; i <= points; i++) {
        Coord point[MAX_DIM];
        draw_point(&region, &random, point);
        if (!check_find(index, &region.space, point))
            assert_true(ball_index_add(index, point));
        if (i % 700 == 0) {
            size_t kept = random_below(&random, ball_index_count(index) + 1);
            ball_index_truncate(index, kept);
            assert_int_equal(ball_index_count(index), kept);
        }
    }
    assert_true(ball_index_count(index) > 0);
    ball_index_free(index);
}

TEST(agrees_in_every_dimension)
{
    static const int dims[] = {1, 2, 3, 4, 8, 16, 64, 512};
    static const double widths[] = {1500, 40, 12, 7, 2.5, 1.2, 0.4, 0.115};
    for (size_t i = 0; i < COUNT_OF(dims); i++) {
        Coord width = coord_from_double(widths[i]);
        play((Region){test_space(SPACE_EUCLIDEAN, dims[i]), -width / 2, 1, width},
             dims[i] > 16 ? 500 : 3000);
    }
}

TEST(agrees_where_ties_abound)
{
    play((Region){test_space(SPACE_SQUARE, 2), -20 * COORD_ONE, COORD_ONE, 40}, 3000);
    play((Region){test_space(SPACE_HEX, 2), -20 * COORD_ONE, COORD_ONE, 40}, 3000);
    play((Region){test_space(SPACE_EUCLIDEAN, 2), -20 * COORD_ONE, COORD_ONE / 5, 200}, 3000);
    play((Region){test_space(SPACE_EUCLIDEAN, 3), -5 * COORD_ONE, COORD_ONE, 10}, 3000);
    play((Region){test_space(SPACE_EUCLIDEAN, 12), 0, COORD_ONE, 2}, 2000);
}

TEST(agrees_for_any_radius_at_any_distance_from_the_origin)
{
    static const Coord radii[] = {1, 2, 5, 127, 1000003, COORD_LIMIT / 40};
    for (size_t i = 0; i < COUNT_OF(radii); i++) {
        for (int dim = 1; dim <= 4; dim++) {
            Space space = {SPACE_EUCLIDEAN, dim, radii[i]};
            if (dim == 4)
                space = (Space){SPACE_HEX, 2, radii[i]};
            Coord width = (dim == 3 ? 10 : 40) * radii[i];
            play((Region){space, -COORD_LIMIT, 1, width}, 800);
            play((Region){space, -width / 2, 1, width}, 800);
            play((Region){space, COORD_LIMIT - width, 1, width}, 800);
        }
    }
    play((Region){{SPACE_EUCLIDEAN, 16, COORD_LIMIT}, -COORD_LIMIT, 1, 2 * COORD_LIMIT}, 500);
}

/* Whole coordinates put many points exactly on a face or a corner. */
TEST(agrees_among_thousands_of_cubes)
{
    static const int dims[] = {1, 2, 3, 4, 8, 64};
    static const Coord widths[] = {9000, 130, 28, 14, 6, 3};
    for (size_t i = 0; i < COUNT_OF(dims); i++) {
        Space space = test_space(SPACE_MAX, dims[i]);
        for (Coord step = 1; step <= COORD_ONE; step *= COORD_ONE) {
            Region region = {space, -widths[i] / 2 * COORD_ONE, step, widths[i] * COORD_ONE / step};
            Random random = random_stream(i, step);
            BallIndex *index = ball_index_new(&space);
            int covered = 0;
            for (int k = 0; k < 3000; k++) {
                Coord point[MAX_DIM];
                draw_point(&region, &random, point);
                covered += check_find(index, &space, point);
                draw_point(&region, &random, point);
                assert_true(ball_index_add(index, point));
            }
            assert_in_range(covered, dims[i] <= 8 ? 100 : 0, 2900);
            ball_index_free(index);
        }
    }
    for (int dim = 1; dim <= 3; dim++)
        play((Region){{SPACE_MAX, dim, 2}, COORD_LIMIT - 90, 1, 90}, 2000);
    play((Region){{SPACE_MAX, MAX_DIM, COORD_LIMIT}, -COORD_LIMIT, 1, 2 * COORD_LIMIT}, 300);
}

/* Lone balls, so that no other one can make up for a miss. */
static void probe_rims(Space space)
{
    Random random = random_stream(space.radius, space.dim);
    BallIndex *index = ball_index_new(&space);
    Region region = {space, -1000 * space.radius, 1, 2000 * space.radius};
    for (int i = 0; i < 200; i++) {
        Coord centre[MAX_DIM], point[MAX_DIM];
        draw_point(&region, &random, centre);
        assert_true(ball_index_add(index, centre));
        for (int k = 0; k < 40; k++) {
            double offset[MAX_DIM];
            random_direction(&random, offset, space.dim);
            for (int axis = 0; axis < space.dim; axis++)
                offset[axis] *= coord_to_double(space.radius + 2);
            space_shift(&space, centre, offset, point);
            check_find(index, &space, point);
            // NOLINTNEXTLINE(readability-suspicious-call-argument): here the point is to move
            space_pull_in(&space, point, centre);
            assert_true(check_find(index, &space, point));
        }
    }
    ball_index_free(index);
}

TEST(finds_points_on_the_rim)
{
    for (int dim = 1; dim <= 4; dim++)
        probe_rims(test_space(SPACE_EUCLIDEAN, dim));
    probe_rims(test_space(SPACE_HEX, 2));
    probe_rims((Space){SPACE_EUCLIDEAN, 2, 128});
    probe_rims((Space){SPACE_HEX, 2, 3});
}

TEST(holds_a_pile_of_balls_in_one_place)
{
    for (int dim = 2; dim <= 3; dim++) {
        Space space = test_space(SPACE_EUCLIDEAN, dim);
        BallIndex *index = ball_index_new(&space);
        for (Coord x = 0; x < 500; x++) {
            Coord beyond[] = {x + COORD_ONE, 0, 0};
            assert_int_equal(ball_index_find(index, beyond), NO_BALL);
            assert_true(ball_index_add(index, (Coord[]){x, 0, 0}));
            assert_int_equal(ball_index_find(index, beyond), x);
        }
        ball_index_truncate(index, 0);
        assert_int_equal(ball_index_find(index, POINT(0, 0, 0)), NO_BALL);
        ball_index_free(index);
    }
}

/* Thousands of centres in a heap, or on a circle so that each has a share of the outline. */
static void add_crowd(BallIndex *index, const Space *space, const Coord *middle, double size,
                      Random *random)
{
    bool ring = random_below(random, 2);
    for (int i = 0; i < 800; i++) {
        double offset[2], length = size * (ring ? 1 : random_between(random, 0, 1));
        random_direction(random, offset, space->dim);
        for (int axis = 0; axis < space->dim; axis++)
            offset[axis] *= length * coord_to_double(space->radius);
        Coord centre[2];
        space_shift(space, middle, offset, centre);
        assert_true(ball_index_add(index, centre));
    }
}

/* Bisection ends at two neighbouring grid points, one on each side of the outline of the union. */
static void probe_outline(const BallIndex *index, const Space *space, Random *random)
{
    Coord inside[2] = {0}, outside[2] = {0};
    size_t ball = random_below(random, ball_index_count(index));
    space_copy_point(space, ball_index_centres(index) + ball * space->dim, inside);
    double offset[2];
    random_direction(random, offset, space->dim);
    for (int axis = 0; axis < space->dim; axis++)
        offset[axis] *= 4 * coord_to_double(space->radius);
    space_shift(space, inside, offset, outside);
    while (llabs(inside[0] - outside[0]) > 1 || llabs(inside[1] - outside[1]) > 1) {
        Coord between[2] = {(inside[0] + outside[0]) / 2, (inside[1] + outside[1]) / 2};
        space_copy_point(space, between, check_find(index, space, between) ? inside : outside);
    }
}

TEST(agrees_on_the_outline_of_a_crowd)
{
    static const Coord radii[] = {1, 3, 50, 1000, COORD_ONE, COORD_LIMIT / 3, COORD_LIMIT};
    static const SpaceKind kinds[] = {SPACE_EUCLIDEAN, SPACE_EUCLIDEAN, SPACE_HEX, SPACE_MAX};
    static const double sizes[] = {1e-7, 0.01, 0.3, 1.001};
    for (size_t i = 0; i < 4 * COUNT_OF(radii) * COUNT_OF(sizes); i++) {
        Space space = {kinds[i % 4], i % 4 ? 2 : 1, radii[i / 4 % COUNT_OF(radii)]};
        Random random = random_stream(i, 0);
        Coord middle[2] = {(Coord)random_below(&random, COORD_LIMIT), -space.radius / 7};
        BallIndex *index = ball_index_new(&space);
        for (int round = 0; round < 2; round++) {
            add_crowd(index, &space, middle, sizes[i / 4 / COUNT_OF(radii)], &random);
            ball_index_truncate(index, ball_index_count(index) - random_below(&random, 300));
            for (int k = 0; k < 20; k++)
                probe_outline(index, &space, &random);
        }
        ball_index_free(index);
    }
}

/* A tree that did not rebalance would be deep enough here to overflow the stack. */
TEST(takes_sorted_input)
{
    enum { COUNT = 100000 };
    for (int dim = 1; dim <= 3; dim++) {
        Space space = test_space(SPACE_EUCLIDEAN, dim);
        BallIndex *index = ball_index_new(&space);
        for (Coord i = 0; i < COUNT; i++)
            assert_true(ball_index_add(index, (Coord[]){3 * i * COORD_ONE, 0, 0}));
        for (Coord i = 0; i < COUNT; i += 7) {
            assert_int_equal(ball_index_find(index, (Coord[]){(3 * i + 1) * COORD_ONE, 0, 0}), i);
            assert_int_equal(ball_index_find(index, (Coord[]){(3 * i + 1) * COORD_ONE + 1, 0, 0}),
                             NO_BALL);
        }
        ball_index_free(index);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(agrees_in_every_dimension),
        cmocka_unit_test(agrees_where_ties_abound),
        cmocka_unit_test(agrees_for_any_radius_at_any_distance_from_the_origin),
        cmocka_unit_test(finds_points_on_the_rim),
        cmocka_unit_test(holds_a_pile_of_balls_in_one_place),
        cmocka_unit_test(agrees_on_the_outline_of_a_crowd),
        cmocka_unit_test(takes_sorted_input),
        cmocka_unit_test(agrees_among_thousands_of_cubes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
