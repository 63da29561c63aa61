/* OPT by way of set cover: exact, if the effort lasts. */
#pragma once

#include "engine/optimum/effort.h"
#include "engine/optimum/selection.h"
#include "engine/optimum/witness.h"

typedef struct {
    size_t lower, upper;
    IdLists clusters; /* the points of `upper` balls, or none while those are the caller's own */
} Clustering;

/* Narrows the proved bounds in `best`. The points are distinct and in lexicographic order, and
 * clusters use the numbers that select them. False without memory or if cancelled. */
bool clustering_narrow(const Selection *points, Clustering *best, Effort *effort);
/* Adds a ball for each cluster. It fails likewise. */
bool clustering_add_balls(const Selection *points, const Clustering *best, Witness *cover,
                          Effort *effort);

/* Like clustering_narrow(), for crowded points, by way of a few of them. The sample starts from the
 * points with a mark in `apart`, which are the proof of `best->lower`. */
bool clustering_narrow_by_sample(const Selection *points, const bool *apart, Clustering *best,
                                 Effort *effort);
