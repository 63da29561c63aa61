/* OPT for points that need more than one ball, in two or more dimensions: the sweep's bounds,
 * narrowed group by group for as long as a fixed budget lasts. */
#pragma once

#include "optimum/cloud.h"
#include "optimum/optimum.h"

/* Sets `lower` and fills the empty `cover`. False without memory or if cancelled. */
bool refine_solve(const Cloud *cloud, Optimum *optimum, const Cancel *cancel);
