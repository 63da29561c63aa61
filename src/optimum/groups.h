/* Points are in one group if a chain of points, each within reach of the next, joins them. No ball
 * serves two groups, so OPT is the sum of theirs. */
#pragma once

#include "optimum/cloud.h"

/* Lists the groups of 2 to `most_points` that the effort allows, each in rising order. False
 * without memory. */
bool groups_find(const Cloud *cloud, size_t most_points, Lists *groups, Effort *effort);
