/* Give some of the points weights, and take their weighted mean. If a ball there covers every
 * point, they fit. If their mean squared distance from it exceeds the radius squared they do not,
 * since it is larger still from anywhere else. With the weights of the smallest ball, one of the
 * two always holds. Floating point estimates those weights, and integers judge them. */
#include "engine/optimum/fit/fit.h"

#include <math.h>
#include <stdlib.h>

#include "engine/geometry/max_norm.h"
#include "engine/optimum/fit/float_ball.h"
#include "engine/optimum/fit/linear_system.h"

/* The support is independent but for its newest point. */
enum { MAX_SUPPORT = MAX_DIM + 2, LONG_PRODUCT_STEPS = 40 };

typedef struct {
    const Selection *points;
    const Space *space;
    Effort *effort;
    int count;
    const Coord *support[MAX_SUPPORT];
    RationalPoint *weights; /* whole numbers, none negative, in any scale */
    RationalPoint *mean;
} Proof;

static void find_mean(Proof *proof)
{
    RationalPoint *mean = proof->mean;
    mpz_t coordinate;
    mpz_init(coordinate);
    mpz_set_ui(mean->denominator, 0);
    for (int i = 0; i < proof->count; i++)
        mpz_add(mean->denominator, mean->denominator, proof->weights->numerators[i]);
    for (int axis = 0; axis < mean->dim; axis++) {
        mpz_set_ui(mean->numerators[axis], 0);
        for (int i = 0; i < proof->count; i++) {
            integer_set(coordinate, proof->support[i][axis]);
            mpz_addmul(mean->numerators[axis], coordinate, proof->weights->numerators[i]);
        }
    }
    mpz_clear(coordinate);
}

/* With the mean at N / W, this is p . (W p - 2 N): W times the squared distance, less a constant.
 * Leaving that out spares every product of two long numbers. */
static void find_power(const Proof *proof, const Coord *point, mpz_t power)
{
    bool hex = proof->space->kind == SPACE_HEX;
    mpz_t term, factor;
    mpz_inits(term, factor, NULL);
    mpz_set_ui(power, 0);
    for (int axis = 0; axis < proof->space->dim; axis++) {
        integer_set(factor, point[axis]);
        mpz_mul(term, factor, proof->mean->denominator);
        mpz_submul_ui(term, proof->mean->numerators[axis], 2);
        integer_set(factor, 2 * point[axis] + (hex ? point[1 - axis] : 0));
        mpz_addmul(power, term, factor);
    }
    mpz_divexact_ui(power, power, 2);
    mpz_clears(term, factor, NULL);
}

static bool spread_too_far(const Proof *proof, const mpz_t rim)
{
    mpz_t power, sum;
    mpz_inits(power, sum, NULL);
    for (int i = 0; i < proof->count; i++) {
        find_power(proof, proof->support[i], power);
        mpz_addmul(sum, power, proof->weights->numerators[i]);
    }
    bool too_far = mpz_cmp(sum, rim) > 0;
    mpz_clears(power, sum, NULL);
    return too_far;
}

/* The point that the ball at the mean misses by most, or NULL. Not to be believed if cancelled. */
static const Coord *find_missed(const Proof *proof, const mpz_t rim)
{
    const Coord *missed = NULL;
    mpz_t power, most;
    mpz_inits(power, most, NULL);
    mpz_fdiv_q(most, rim, proof->mean->denominator);
    for (size_t i = 0; i < proof->points->chosen.count; i++) {
        if (cancel_requested(proof->effort->cancel))
            break;
        find_power(proof, selection_point(proof->points, i), power);
        if (mpz_cmp(power, most) > 0) {
            mpz_swap(power, most);
            missed = selection_point(proof->points, i);
        }
    }
    mpz_clears(power, most, NULL);
    return missed;
}

static void drop(Proof *proof, int gone)
{
    proof->support[gone] = proof->support[--proof->count];
    mpz_swap(proof->weights->numerators[gone], proof->weights->numerators[proof->count]);
}

/* Whole weights for the support from its coefficients `x` along the edges from the first point:
 * either the circumcentre's, or a way to trade weight that keeps the mean and loses no spread. */
static void find_target(const Proof *proof, const RationalPoint *x, const Wide *lengths,
                        bool singular, RationalPoint *target)
{
    mpz_t excess, length;
    mpz_inits(excess, length, NULL);
    mpz_mul_ui(target->numerators[0], x->denominator, !singular);
    for (int i = 1; i < proof->count; i++) {
        mpz_set(target->numerators[i], x->numerators[i - 1]);
        mpz_sub(target->numerators[0], target->numerators[0], target->numerators[i]);
        integer_set(length, lengths[i - 1]);
        mpz_addmul(excess, length, target->numerators[i]);
    }
    for (int i = 0; i < proof->count && singular && mpz_sgn(excess) < 0; i++)
        mpz_neg(target->numerators[i], target->numerators[i]);
    mpz_clears(excess, length, NULL);
}

static bool solve_for_target(const Proof *proof, RationalPoint *target)
{
    int size = proof->count - 1;
    const Coord *base = proof->support[0], *const *ends = proof->support + 1;
    Wide *matrix = calloc(size * size + 1, sizeof *matrix), lengths[MAX_SUPPORT];
    RationalPoint *x = rational_new(size);
    LinearOutcome outcome = LINEAR_STOPPED;
    if (matrix && x) {
        for (int i = 0; i < size; i++) {
            for (int k = 0; k <= i; k++)
                matrix[i * size + k] = matrix[k * size + i] =
                    space_inner_twice(proof->space, base, ends[i], ends[k]);
            lengths[i] = matrix[i * size + i] / 2;
        }
        effort_spend(proof->effort, (size_t)size * (size * size + 100) * LONG_PRODUCT_STEPS);
        outcome = linear_system_solve(matrix, lengths, x, proof->effort->cancel);
    }
    if (outcome != LINEAR_STOPPED)
        find_target(proof, x, lengths, outcome == LINEAR_SINGULAR, target);
    free(matrix);
    rational_free(x);
    return outcome != LINEAR_STOPPED;
}

/* Adds as much of the target to the weights as takes one of them to zero, and drops that point.
 * False if there is no such limit. */
static bool move_until_blocked(Proof *proof, const RationalPoint *target)
{
    mpz_t *weights = proof->weights->numerators, keep, add, left;
    mpz_inits(keep, add, left, NULL);
    mpz_set_ui(add, 1);
    int blocking = -1;
    for (int i = 0; i < proof->count; i++) {
        mpz_mul(left, weights[i], keep);
        mpz_addmul(left, target->numerators[i], add);
        if (mpz_sgn(left) < 0) {
            blocking = i;
            mpz_neg(keep, target->numerators[i]);
            mpz_set(add, weights[i]);
        }
    }
    for (int i = 0; i < proof->count; i++) {
        mpz_mul(weights[i], weights[i], keep);
        mpz_addmul(weights[i], target->numerators[i], add);
    }
    if (blocking >= 0)
        drop(proof, blocking);
    mpz_clears(keep, add, left, NULL);
    return blocking >= 0;
}

/* Moves the weights to those of the smallest ball around a part of the support. */
static bool settle(Proof *proof)
{
    RationalPoint *target = rational_new(proof->count);
    bool ok = target && solve_for_target(proof, target);
    while (ok && move_until_blocked(proof, target))
        ok = solve_for_target(proof, target);
    for (int i = proof->count - 1; i >= 0; i--)
        if (mpz_sgn(proof->weights->numerators[i]) == 0)
            drop(proof, i);
    rational_free(target);
    return ok;
}

/* Gives FIT_STOPPED, and a point that is missed, if these weights prove nothing. */
static Fit judge(Proof *proof, const Coord **missed)
{
    find_mean(proof);
    static const Coord origin[MAX_DIM];
    mpz_t rim; /* points on the rim of the ball at the mean have power `rim` / W */
    mpz_init(rim);
    rational_spare(proof->space, proof->mean, origin, rim);
    bool too_far = spread_too_far(proof, rim);
    *missed = too_far ? NULL : find_missed(proof, rim);
    mpz_clear(rim);
    size_t measured = proof->count + (too_far ? 0 : proof->points->chosen.count);
    effort_spend(proof->effort, 3 * measured * proof->space->dim * LONG_PRODUCT_STEPS);
    if (too_far)
        return FIT_NO;
    return *missed || cancel_requested(proof->effort->cancel) ? FIT_STOPPED : FIT_YES;
}

static Fit decide(Proof *proof)
{
    for (bool settled = false;; settled = true) {
        const Coord *missed;
        Fit fit = judge(proof, &missed);
        if (!missed)
            return fit;
        if (settled) {
            proof->support[proof->count] = missed;
            mpz_set_ui(proof->weights->numerators[proof->count++], 0);
        }
        if (!settle(proof))
            return FIT_STOPPED;
    }
}

static void adopt_estimate(Proof *proof, const FloatBall *ball)
{
    proof->count = ball->count;
    for (int i = 0; i < ball->count; i++) {
        proof->support[i] = selection_point(proof->points, ball->support[i]);
        mpz_set_d(proof->weights->numerators[i], 1 + 0x1p60 * fmin(ball->weights[i], 1));
    }
}

Fit exact_fit_decide(const Selection *points, const FloatBall *ball, Effort *effort,
                     RationalPoint **centre)
{
    int dim = points->space->dim;
    Proof proof = {.points = points, .space = points->space, .effort = effort};
    proof.weights = rational_new(dim + 2);
    proof.mean = rational_new(dim);
    Fit fit = FIT_STOPPED;
    if (proof.weights && proof.mean) {
        adopt_estimate(&proof, ball);
        fit = decide(&proof);
    }
    rational_free(proof.weights);
    if (fit == FIT_YES && centre)
        *centre = proof.mean;
    else
        rational_free(proof.mean);
    return fit;
}

enum { SETUP_STEPS = 200 };

static bool estimate(const Selection *points, FloatBall *ball, Effort *effort)
{
    size_t count = points->chosen.count;
    int dim = points->space->dim;
    double *offsets = calloc(count, dim * sizeof *offsets);
    if (!offsets)
        return false;
    for (size_t i = 0; i < count; i++)
        float_ball_offset(points->space, selection_point(points, 0), selection_point(points, i),
                          offsets + i * dim);
    float_ball_enclose(ball, offsets, count, effort);
    free(offsets);
    return !cancel_requested(effort->cancel);
}

static bool grid_centre_covers(const Selection *points, const Coord *centre, int radii)
{
    Space space = space_with_radius(points->space, radii * points->space->radius);
    for (size_t i = 0; i < points->chosen.count; i++)
        if (!space_covers(&space, centre, selection_point(points, i)))
            return false;
    return true;
}

static bool centre_covers(const Selection *points, const RationalPoint *centre)
{
    for (size_t i = 0; i < points->chosen.count; i++)
        if (!rational_covers(points->space, centre, selection_point(points, i)))
            return false;
    return true;
}

/* A centre may have thousands of digits, where a few more decimals than the grid's are enough. */
static RationalPoint *shorten(const Selection *points, RationalPoint *centre)
{
    RationalPoint *rounded = rational_new(centre->dim);
    size_t digits = mpz_sizeinbase(centre->denominator, 10);
    for (size_t decimals = 0; rounded && decimals < digits; decimals = 2 * decimals + 1) {
        mpz_ui_pow_ui(rounded->denominator, 10, decimals);
        rational_approximate(centre, rounded);
        if (centre_covers(points, rounded)) {
            rational_free(centre);
            return rounded;
        }
    }
    rational_free(rounded);
    return centre;
}

static Fit fits_at(const Coord *on_grid, int dim, RationalPoint **centre)
{
    if (!centre)
        return FIT_YES;
    *centre = rational_new(dim);
    for (int i = 0; *centre && i < dim; i++)
        integer_set((*centre)->numerators[i], on_grid[i]);
    return *centre ? FIT_YES : FIT_STOPPED;
}

/* Mostly the estimate, rounded to the grid, is its own proof. */
static Fit check_estimate(const Selection *points, const FloatBall *ball, Effort *effort,
                          RationalPoint **centre)
{
    Coord rounded[MAX_DIM];
    float_ball_place(points->space, selection_point(points, 0), ball->centre, rounded);
    if (!grid_centre_covers(points, rounded, 1)) {
        Fit fit = exact_fit_decide(points, ball, effort, centre);
        if (fit == FIT_YES && centre)
            *centre = shorten(points, *centre);
        return fit;
    }
    return fits_at(rounded, ball->dim, centre);
}

static Fit fit_one_cube(const Selection *points, Effort *effort, RationalPoint **centre)
{
    Extent extent;
    effort_spend(effort, 4 * points->chosen.count * points->space->dim);
    extent_start(&extent, points->space, selection_point(points, 0));
    for (size_t i = 1; i < points->chosen.count; i++)
        if (!extent_add(&extent, points->space, selection_point(points, i)))
            return FIT_NO;
    Coord middle[MAX_DIM];
    extent_middle(&extent, points->space, middle);
    return fits_at(middle, points->space->dim, centre);
}

Fit fit_one_ball(const Selection *points, Effort *effort, RationalPoint **centre)
{
    effort_spend(effort, SETUP_STEPS);
    if (!space_is_round(points->space))
        return fit_one_cube(points, effort, centre);
    if (!grid_centre_covers(points, selection_point(points, 0), 2))
        return FIT_NO;
    FloatBall ball;
    Fit fit = FIT_STOPPED;
    if (float_ball_init(&ball, points->space->dim, points->chosen.count) &&
        estimate(points, &ball, effort))
        fit = check_estimate(points, &ball, effort, centre);
    float_ball_clear(&ball);
    return fit;
}
