#include "engine/optimum/fit/fit.h"

#include <stdlib.h>

#include "engine/optimum/fit/float_ball.h"

enum { SETUP_STEPS = 200 };

static bool within_reach_of_first(const Selection *points)
{
    for (size_t i = 1; i < points->chosen.count; i++)
        if (!selection_in_reach(points->space, selection_point(points, 0),
                                selection_point(points, i)))
            return false;
    return true;
}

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

static bool grid_centre_covers(const Selection *points, const Coord *centre)
{
    for (size_t i = 0; i < points->chosen.count; i++)
        if (!space_covers(points->space, centre, selection_point(points, i)))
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

/* Mostly the estimate, rounded to the grid, is its own proof. */
static Fit check_estimate(const Selection *points, const FloatBall *ball, Effort *effort,
                          RationalPoint **centre)
{
    Coord rounded[MAX_DIM];
    float_ball_place(points->space, selection_point(points, 0), ball->centre, rounded);
    if (!grid_centre_covers(points, rounded)) {
        Fit fit = exact_fit_decide(points, ball, effort, centre);
        if (fit == FIT_YES && centre)
            *centre = shorten(points, *centre);
        return fit;
    }
    if (!centre)
        return FIT_YES;
    *centre = rational_new(ball->dim);
    for (int i = 0; *centre && i < ball->dim; i++)
        integer_set((*centre)->numerators[i], rounded[i]);
    return *centre ? FIT_YES : FIT_STOPPED;
}

Fit fit_one_ball(const Selection *points, Effort *effort, RationalPoint **centre)
{
    effort_spend(effort, SETUP_STEPS);
    if (!within_reach_of_first(points))
        return FIT_NO;
    FloatBall ball;
    Fit fit = FIT_STOPPED;
    if (float_ball_init(&ball, points->space->dim, points->chosen.count) &&
        estimate(points, &ball, effort))
        fit = check_estimate(points, &ball, effort, centre);
    float_ball_clear(&ball);
    return fit;
}
