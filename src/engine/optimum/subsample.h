/* OPT for crowded points, by way of a few of them. What a sample needs is a lower bound for all.
 * Its cover either serves for all, or shows which points to add to the sample. */
#pragma once

#include "engine/optimum/clustering.h"

/* Like clustering_narrow(). The sample starts from the points with a mark in `apart`, which are the
 * proof of `best->lower`. */
bool subsample_narrow(const Selection *points, const bool *apart, Clustering *best, Effort *effort);
