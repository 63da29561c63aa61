/* Points are in one group if a chain of points, each within reach of the next, joins them. No ball
 * serves two groups, so OPT is the sum of theirs. */
#pragma once

#include "engine/optimum/point_tree.h"

typedef struct {
    IdLists sparse; /* groups of two or more, with few enough neighbours to list their candidates */
    IdList rest;    /* the points of crowded groups, and of any that the effort did not reach */
} Groups;

/* Every list is in rising order. False without memory; clear them either way. */
bool groups_find(Groups *groups, const PointTree *tree, Effort *effort);
void groups_clear(Groups *groups);
