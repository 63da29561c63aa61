#include "engine/geometry/cubic_shapes.h"

static const Space cubic = {SPACE_CUBIC, 3, COORD_ONE};

static size_t list_corners(const Coord *centre, Coord (*corners)[3])
{
    for (int i = 0; i < 8; i++)
        for (int axis = 0; axis < 3; axis++)
            corners[i][axis] = centre[axis] + (i >> axis & 1 ? -COORD_ONE : COORD_ONE) / 2;
    return 8;
}

static size_t list_cross(const Coord *centre, Coord (*points)[3])
{
    for (int i = 0; i < 7; i++)
        space_copy_point(&cubic, centre, points[i]);
    for (int axis = 0; axis < 3; axis++) {
        points[1 + axis][axis] += COORD_ONE;
        points[4 + axis][axis] -= COORD_ONE;
    }
    return 7;
}

/* Both shapes are symmetric, so the middles around a point form the same two shapes. */
CubicShapes cubic_shapes_on(const Coord *point)
{
    CubicShapes shapes;
    shapes.count = list_corners(point, shapes.centres);
    shapes.count += list_cross(point, shapes.centres + shapes.count);
    return shapes;
}

void cubic_shapes_keep(CubicShapes *shapes, const Coord *point)
{
    size_t kept = 0;
    for (size_t i = 0; i < shapes->count; i++)
        if (space_covers(&cubic, shapes->centres[i], point))
            space_copy_point(&cubic, shapes->centres[i], shapes->centres[kept++]);
    shapes->count = kept;
}

bool cubic_shape_is_cross(const Coord *centre)
{
    return space_allows_point(&cubic, centre);
}

size_t cubic_shape_points(const Coord *centre, Coord points[CUBIC_SHAPE_MOST_POINTS][3])
{
    return cubic_shape_is_cross(centre) ? list_cross(centre, points) : list_corners(centre, points);
}
