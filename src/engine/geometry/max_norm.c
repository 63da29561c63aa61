#include "engine/geometry/max_norm.h"

#include <math.h>
#include <stdlib.h>

Coord max_norm_distance(const Space *space, const Coord *a, const Coord *b)
{
    Coord most = 0;
    for (int i = 0; i < space->dim; i++)
        most = llabs(a[i] - b[i]) > most ? llabs(a[i] - b[i]) : most;
    return most;
}

bool max_norm_covers(const Space *space, const Coord *centre, const Coord *point)
{
    int i = 0;
    while (i < space->dim && llabs(point[i] - centre[i]) <= space->radius)
        i++;
    return i == space->dim;
}

static double length(const double *vector, int dim)
{
    double most = 0;
    for (int i = 0; i < dim; i++)
        most = fmax(most, fabs(vector[i]));
    return most;
}

static double clearance(const Space *space, const Coord *centre, const Coord *point)
{
    return coord_to_double(max_norm_distance(space, centre, point) - space->radius);
}

const Norm max_norm = {{"interval", "square", "cube"}, "BSC", length, clearance};

void extent_start(Extent *extent, const Space *space, const Coord *point)
{
    space_copy_point(space, point, extent->low);
    space_copy_point(space, point, extent->high);
}

bool extent_add(Extent *extent, const Space *space, const Coord *point)
{
    Space doubled = space_with_radius(space, 2 * space->radius);
    if (!max_norm_covers(&doubled, extent->low, point) ||
        !max_norm_covers(&doubled, extent->high, point))
        return false;
    for (int i = 0; i < space->dim; i++) {
        extent->low[i] = point[i] < extent->low[i] ? point[i] : extent->low[i];
        extent->high[i] = point[i] > extent->high[i] ? point[i] : extent->high[i];
    }
    return true;
}

/* A side of odd length is shorter than the cube's, which leaves room to round. */
void extent_middle(const Extent *extent, const Space *space, Coord *centre)
{
    for (int i = 0; i < space->dim; i++)
        centre[i] = extent->low[i] + (extent->high[i] - extent->low[i]) / 2;
}
