/* OPT for points that need more than one ball, in two or more dimensions. */
#pragma once

#include "engine/optimum/point_set.h"
#include "engine/optimum/witness.h"

/* Sets `lower` and fills the empty `cover`; with `unlimited` there is no budget. False without
 * memory or if cancelled. */
bool refine_solve(const PointSet *set, bool unlimited, size_t *lower, Witness *cover,
                  const Cancel *cancel);
