/* Do these points fit in one ball? Decided exactly, in any dimension.
 *
 * If they do, the smallest ball around them has a rational centre, even where the balls with points
 * on their rim have not. So a cover never needs a root. */
#pragma once

#include "engine/optimum/fit/float_ball.h"
#include "engine/optimum/rational.h"

typedef enum {
    FIT_NO,
    FIT_YES,
    FIT_STOPPED, /* cancelled, or out of memory */
} Fit;

/* For one point or more. With FIT_YES the caller owns `*centre`, unless it passed NULL for that.
 * Steps are charged, but running out of them does not stop it. */
Fit fit_one_ball(const Selection *points, Effort *effort, RationalPoint **centre);

/* Its exact half. Tries the estimate's weights, and improves them for as long as they prove
 * neither: a poor one only costs time. Every point is within reach of the first. */
Fit exact_fit_decide(const Selection *points, const FloatBall *ball, Effort *effort,
                     RationalPoint **centre);
