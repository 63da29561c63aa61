/* OPT for points that need more than one ball, in two or more dimensions: the sweep's bounds,
 * narrowed group by group for as long as a fixed budget lasts. */
#pragma once

#include "optimum/optimum.h"
#include "optimum/point_tree.h"

/* Sets `lower` and fills the empty `cover`. False without memory or if cancelled. */
bool refine_solve(const PointTree *tree, Optimum *optimum, const Cancel *cancel);
