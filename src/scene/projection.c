#include "scene/projection.h"

#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "geometry/vector.h"

/* Rounding leaves a point about 1e-9 off the plane that it was meant to lie in. */
#define IN_PLANE 1e-6

static void start(Projection *projection, ProjectionKind kind, const Space *space)
{
    memset(projection, 0, sizeof *projection);
    projection->kind = kind;
    projection->space = *space;
}

void projection_flat(Projection *projection, const Space *space)
{
    start(projection, space->dim == 1 ? PROJECTION_LINE : PROJECTION_PLANE, space);
    projection->x[0] = projection->y[1] = 1;
}

void projection_axes(Projection *projection, const Space *space, const Coord *through, int across,
                     int up)
{
    start(projection, PROJECTION_SECTION, space);
    if (through)
        space_copy_point(space, through, projection->origin);
    projection->origin[across] = projection->origin[up] = 0;
    projection->x[across] = projection->y[up] = 1;
    snprintf(projection->name, sizeof projection->name, "x%d–x%d section through the last point",
             across + 1, up + 1);
}

void projection_through(Projection *projection, const Space *space, const Coord *const *points,
                        size_t count)
{
    double rows[2 * MAX_DIM], direction[MAX_DIM];
    Basis plane = {space->dim, 0, rows};
    start(projection, PROJECTION_SECTION, space);
    space_copy_point(space, points[0], projection->origin);
    for (size_t i = 1; i < count && plane.count < 2; i++) {
        space_offset(space, points[0], points[i], direction);
        basis_extend(&plane, direction, IN_PLANE);
    }
    for (int axis = 0; plane.count < 2; axis++) {
        vector_set_axis(direction, axis, space->dim);
        basis_extend(&plane, direction, 0.1);
    }
    memcpy(projection->x, basis_row(&plane, 0), space->dim * sizeof *rows);
    memcpy(projection->y, basis_row(&plane, 1), space->dim * sizeof *rows);
}

static void find_middle(const Position *position, Coord *middle)
{
    for (int axis = 0; axis < position->space->dim; axis++) {
        Wide sum = 0;
        for (size_t i = 0; i < position->point_count; i++)
            sum += position_point(position, i)[axis];
        middle[axis] = (Coord)(sum / (Wide)position->point_count);
    }
}

void projection_following(Projection *projection, const Position *position, const Coord *next)
{
    size_t count = position->point_count;
    if (position->space->dim <= 2) {
        projection_flat(projection, position->space);
        return;
    }
    if (count == 0 || (count == 1 && !next)) {
        projection_axes(projection, position->space, count ? position->last_point : NULL, 0, 1);
        return;
    }
    /* With no pole to come, the middle of her points puts the centre of her ball in the plane. */
    Coord middle[MAX_DIM];
    if (!next)
        find_middle(position, middle);
    const Coord *points[] = {position_point(position, 0), position->last_point,
                             next ? next : middle};
    projection_through(projection, position->space, points, 3);
    text_copy(projection->name, sizeof projection->name, "section through p1");
    if (count > 1)
        text_append(projection->name, sizeof projection->name, ", p%zu", count);
    text_append(projection->name, sizeof projection->name,
                next ? " and her next point" : " and the middle");
}

void projection_solid(Projection *projection, const Space *space, const Coord *near, double turn,
                      double tilt)
{
    start(projection, PROJECTION_SOLID, space);
    if (space_distance(space, projection->origin, near) > 2 * coord_to_double(space->radius))
        space_copy_point(space, near, projection->origin);
    double right[3] = {cos(turn), sin(turn), 0}, away[3] = {-sin(turn), cos(turn), 0};
    for (int axis = 0; axis < 3; axis++) {
        double up = axis == 2;
        projection->x[axis] = right[axis];
        projection->y[axis] = away[axis] * sin(tilt) + up * cos(tilt);
        projection->toward[axis] = up * sin(tilt) - away[axis] * cos(tilt);
    }
    text_copy(projection->name, sizeof projection->name, "3D view: faint is farther away");
}

Projected projection_of_vector(const Projection *projection, const double *vector)
{
    int dim = projection->space.dim;
    if (dim <= 2)
        return (Projected){{vector[0], dim == 2 ? vector[1] : 0}, 0};
    Vec2 at = {vector_dot(vector, projection->x, dim), vector_dot(vector, projection->y, dim)};
    if (projection->kind == PROJECTION_SOLID)
        return (Projected){at, vector_dot(vector, projection->toward, 3)};
    double squares = 0;
    for (int i = 0; i < dim; i++) {
        double rest = vector[i] - at.x * projection->x[i] - at.y * projection->y[i];
        squares += rest * rest;
    }
    return (Projected){at, sqrt(squares)};
}

Projected projection_of_point(const Projection *projection, const Coord *point)
{
    double offset[MAX_DIM];
    space_offset(&projection->space, projection->origin, point, offset);
    return projection_of_vector(projection, offset);
}

bool projection_shows(const Projection *projection, Projected image)
{
    return projection->kind != PROJECTION_SECTION || image.off < IN_PLANE;
}

void projection_shift(const Projection *projection, const Coord *from, Vec2 shift, Coord *out)
{
    double offset[MAX_DIM];
    for (int i = 0; i < projection->space.dim; i++)
        offset[i] = shift.x * projection->x[i] + shift.y * projection->y[i];
    space_shift(&projection->space, from, offset, out);
}
