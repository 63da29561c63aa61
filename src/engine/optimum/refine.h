/* OPT for points that need more than one ball, in two or more dimensions: the sweep's bounds,
 * narrowed group by group for as long as a fixed budget lasts. */
#pragma once

#include "engine/optimum/point_tree.h"
#include "engine/optimum/witness.h"

/* Sets `lower` and fills the empty `cover`; with `unlimited` there is no budget. False without
 * memory or if cancelled. */
bool refine_solve(const PointTree *tree, bool unlimited, size_t *lower, Witness *cover,
                  const Cancel *cancel);
