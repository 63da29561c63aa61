/* The exact half of fit_one_ball().
 *
 * Give some of the points weights, and take their weighted mean. If a ball there covers every
 * point, they fit. If their mean squared distance from it exceeds the radius squared they do not,
 * since it is larger still from anywhere else. With the weights of the smallest ball, one of the
 * two always holds. */
#pragma once

#include "engine/optimum/fit/float_ball.h"
#include "engine/optimum/rational.h"

typedef enum {
    FIT_NO,
    FIT_YES,
    FIT_STOPPED, /* cancelled, or out of memory */
} Fit;

/* Tries the estimate's weights, and improves them for as long as they prove neither: a poor one
 * only costs time. Every point is within reach of the first. */
Fit exact_fit_decide(const Selection *points, const FloatBall *ball, Effort *effort,
                     RationalPoint **centre);
