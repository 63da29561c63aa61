/* First bounds for any number of points, from two greedy passes in lexicographic order. */
#pragma once

#include "engine/geometry/ball_index.h"
#include "engine/optimum/point_tree.h"

typedef struct {
    bool *apart;  /* by point: no ball holds two of those marked, so they are a lower bound */
    bool *opened; /* by point: it was still uncovered at its turn, and so has the next ball */
    BallIndex *balls;
} Sweep;

/* False without memory or if cancelled; clear it either way. */
bool sweep_run(Sweep *sweep, const PointTree *tree, const Cancel *cancel);
void sweep_clear(Sweep *sweep);
