#include "support/test.h"

#include <math.h>
#include <stdlib.h>

#include "base/array.h"
#include "base/random.h"
#include "engine/optimum/fit/fit.h"
#include "engine/optimum/fit/linear_system.h"
#include "support/brute_optimum.h"

/* Checks the centre that comes with a yes, and frees it. */
static bool checked(Fit fit, const Selection *points, RationalPoint *centre)
{
    assert_int_not_equal(fit, FIT_STOPPED);
    for (size_t i = 0; fit == FIT_YES && i < points->chosen.count; i++)
        assert_true(rational_covers(points->space, centre, selection_point(points, i)));
    rational_free(centre);
    return fit == FIT_YES;
}

static bool fits(Space space, const Coord *points, size_t count)
{
    Selection all = {&space, points, {.count = count}};
    RationalPoint *centre = NULL;
    Fit fit = fit_one_ball(&all, &(Effort){0}, &centre);
    return checked(fit, &all, centre);
}

/* The exact method alone, from equal weights on the first few points. */
static bool fits_from_a_poor_estimate(Space space, const Coord *points, size_t count, int few)
{
    uint32_t support[] = {0, 1, 2, 3, 4, 5, 6};
    double weights[] = {1, 1, 1, 1, 1, 1, 1};
    FloatBall ball = {.count = few, .support = support, .weights = weights};
    Selection all = {&space, points, {.count = count}};
    RationalPoint *centre = NULL;
    Fit fit = exact_fit_decide(&all, &ball, &(Effort){0}, &centre);
    return checked(fit, &all, centre);
}

/* The least radius that the points fit in, given that `space.radius` is enough. */
static Coord least_radius(Space space, const Coord *points, size_t count)
{
    Coord too_small = 0, enough = space.radius;
    while (enough - too_small > 1) {
        space.radius = too_small + (enough - too_small) / 2;
        *(fits(space, points, count) ? &enough : &too_small) = space.radius;
    }
    return enough;
}

TEST(the_threshold_radius_agrees_with_brute_force)
{
    enum { COUNT = 7 };
    const Coord steps[] = {1, COORD_ONE, COORD_LIMIT / 10};
    for (uint64_t seed = 0; seed < 450; seed++) {
        Random random = random_stream(seed, 0);
        int dim = 1 + (int)(seed % 5);
        Space space = {dim == 2 && seed % 2 ? SPACE_HEX : SPACE_EUCLIDEAN, dim, COORD_LIMIT};
        Coord points[COUNT * BRUTE_MAX_DIM], step = steps[seed % COUNT_OF(steps)];
        uint64_t places = 2 + random_below(&random, 4), noise = 1 + random_below(&random, 3);
        for (int i = 0; i < COUNT * dim; i++)
            points[i] =
                (Coord)random_below(&random, places) * step + (Coord)random_below(&random, noise);
        Coord least = least_radius(space, points, COUNT);
        for (space.radius = least; space.radius >= least - 1 && space.radius > 0; space.radius--) {
            bool expected = space.radius == least;
            assert_int_equal(brute_optimum(&space, points, COUNT) == 1, expected);
            for (int few = 1; few <= dim + 1; few++)
                assert_int_equal(fits_from_a_poor_estimate(space, points, COUNT, few), expected);
        }
    }
}

TEST(a_tie_is_a_fit_even_between_grid_values)
{
    /* Only (1/2, 1/2, 1/2, 1/2) will do. */
    const Coord diagonal[] = {0, 0, 0, 0, 1, 1, 1, 1, 1, 0, 0, 1};
    assert_true(fits((Space){SPACE_EUCLIDEAN, 4, 1}, diagonal, 3));
}

/* Three points with ones in different thirds lie sqrt(2d/9) from (1/3, ..., 1/3): 10 for d = 450.
 */
TEST(a_centre_in_thirds_is_found_exactly)
{
    enum { DIM = 450 };
    static Coord points[3 * DIM];
    for (int axis = 0; axis < DIM; axis++)
        points[axis % 3 * DIM + axis] = 1;
    assert_true(fits((Space){SPACE_EUCLIDEAN, DIM, 10}, points, 3));
    points[0]++;
    assert_false(fits((Space){SPACE_EUCLIDEAN, DIM, 10}, points, 3));
}

/* The ends of d axes of length s lie s sqrt((d - 1)/d) from their mean. */
TEST(the_largest_simplex_is_decided_to_the_last_digit)
{
    Coord *points = calloc(MAX_DIM + 2, MAX_DIM * sizeof *points);
    assert_non_null(points);
    const Coord radii[] = {COORD_ONE, COORD_LIMIT / 2};
    for (size_t i = 0; i < COUNT_OF(radii); i++) {
        Space space = {SPACE_EUCLIDEAN, MAX_DIM, radii[i]};
        mpz_t longest;
        mpz_init(longest);
        integer_set(longest, (Wide)space.radius * space.radius * MAX_DIM / (MAX_DIM - 1));
        mpz_sqrt(longest, longest);
        for (int excess = 0; excess <= 1; excess++) {
            for (int axis = 0; axis < MAX_DIM; axis++)
                points[axis * MAX_DIM + axis] = integer_get(longest) + excess;
            for (int axis = 0; axis < 2 * MAX_DIM; axis++)
                points[MAX_DIM * MAX_DIM + axis] = space.radius / MAX_DIM;
            assert_int_equal(fits(space, points, MAX_DIM + 2), !excess);
        }
        mpz_clear(longest);
    }
    free(points);
}

TEST(many_points_on_one_circle_fit_and_one_step_further_do_not)
{
    enum { RADIUS = 5 * 13 * 17 * 29 };
    static Coord points[2 * 400];
    size_t count = 0;
    for (Coord x = -RADIUS; x <= RADIUS; x++) {
        Coord y = llround(sqrt((double)((Coord)RADIUS * RADIUS - x * x)));
        for (int sign = -1; sign <= 1 && x * x + y * y == (Coord)RADIUS * RADIUS; sign += 2) {
            points[2 * count] = x * COORD_ONE;
            points[2 * count++ + 1] = sign * y * COORD_ONE;
        }
    }
    Space space = {SPACE_EUCLIDEAN, 2, RADIUS * COORD_ONE};
    assert_true(count > 300 && fits(space, points, count));
    points[2 * 100]--;
    assert_false(fits(space, points, count));
}

static void assert_unknown(const RationalPoint *x, int i, Wide above, Wide below)
{
    mpz_t left, right;
    mpz_inits(left, right, NULL);
    integer_set(left, below);
    mpz_mul(left, left, x->numerators[i]);
    integer_set(right, above);
    mpz_mul(right, right, x->denominator);
    assert_int_equal(mpz_cmp(left, right), 0);
    mpz_clears(left, right, NULL);
}

TEST(a_pivot_that_the_prime_divides_is_not_taken_for_zero)
{
    const Wide prime = (INT64_C(1) << 53) - 111;
    RationalPoint *x = rational_new(2);
    assert_int_equal(linear_system_solve((Wide[]){1, 1, 1, prime + 1}, (Wide[]){0, 1}, x, NULL),
                     LINEAR_SOLVED);
    assert_unknown(x, 0, -1, prime);
    assert_unknown(x, 1, 1, prime);
    assert_int_equal(linear_system_solve((Wide[]){4, 6, 6, 9}, (Wide[]){0, 1}, x, NULL),
                     LINEAR_SINGULAR);
    assert_unknown(x, 0, 3, 2);
    assert_unknown(x, 1, -1, 1);
    rational_free(x);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_threshold_radius_agrees_with_brute_force),
        cmocka_unit_test(a_tie_is_a_fit_even_between_grid_values),
        cmocka_unit_test(a_centre_in_thirds_is_found_exactly),
        cmocka_unit_test(the_largest_simplex_is_decided_to_the_last_digit),
        cmocka_unit_test(many_points_on_one_circle_fit_and_one_step_further_do_not),
        cmocka_unit_test(a_pivot_that_the_prime_divides_is_not_taken_for_zero),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
