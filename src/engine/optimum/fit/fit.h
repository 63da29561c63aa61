/* Do these points fit in one ball? Decided exactly, in any dimension.
 *
 * If they do, the smallest ball around them has a rational centre, even where the balls with points
 * on their rim have not. So a cover never needs a root. */
#pragma once

#include "engine/optimum/fit/exact_fit.h"

/* For one point or more. With FIT_YES the caller owns `*centre`, unless it passed NULL for that.
 * Steps are charged, but running out of them does not stop it. */
Fit fit_one_ball(const Selection *points, Effort *effort, RationalPoint **centre);
