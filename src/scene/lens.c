#include "scene/lens.h"

#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "geometry/vector.h"

/* Rounding leaves a point about 1e-9 off the plane that it was meant to lie in. */
#define IN_PLANE 1e-6

static void start(Lens *lens, LensKind kind, const Space *space)
{
    memset(lens, 0, sizeof *lens);
    lens->kind = kind;
    lens->space = *space;
}

void lens_flat(Lens *lens, const Space *space)
{
    start(lens, space->dim == 1 ? LENS_LINE : LENS_PLANE, space);
    lens->x[0] = lens->y[1] = 1;
}

void lens_axes(Lens *lens, const Space *space, const Coord *through, int across, int up)
{
    start(lens, LENS_SECTION, space);
    if (through)
        space_copy_point(space, through, lens->origin);
    lens->origin[across] = lens->origin[up] = 0;
    lens->x[across] = lens->y[up] = 1;
    snprintf(lens->name, sizeof lens->name, "x%d–x%d section through the last point", across + 1,
             up + 1);
}

void lens_through(Lens *lens, const Space *space, const Coord *const *points, size_t count)
{
    double rows[2 * MAX_DIM], direction[MAX_DIM];
    Basis plane = {space->dim, 0, rows};
    start(lens, LENS_SECTION, space);
    space_copy_point(space, points[0], lens->origin);
    for (size_t i = 1; i < count && plane.count < 2; i++) {
        space_offset(space, points[0], points[i], direction);
        basis_extend(&plane, direction, IN_PLANE);
    }
    for (int axis = 0; plane.count < 2; axis++) {
        vector_set_axis(direction, axis, space->dim);
        basis_extend(&plane, direction, 0.1);
    }
    memcpy(lens->x, basis_row(&plane, 0), space->dim * sizeof *rows);
    memcpy(lens->y, basis_row(&plane, 1), space->dim * sizeof *rows);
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

void lens_following(Lens *lens, const Position *position, const Coord *next)
{
    size_t count = position->point_count;
    if (position->space->dim <= 2) {
        lens_flat(lens, position->space);
        return;
    }
    if (count == 0 || (count == 1 && !next)) {
        lens_axes(lens, position->space, count ? position->last_point : NULL, 0, 1);
        return;
    }
    /* With no pole to come, the middle of her points puts the centre of her ball in the plane. */
    Coord middle[MAX_DIM];
    if (!next)
        find_middle(position, middle);
    const Coord *points[] = {position_point(position, 0), position->last_point,
                             next ? next : middle};
    lens_through(lens, position->space, points, 3);
    text_copy(lens->name, sizeof lens->name, "section through p1");
    if (count > 1)
        text_append(lens->name, sizeof lens->name, ", p%zu", count);
    text_append(lens->name, sizeof lens->name, next ? " and her next point" : " and the middle");
}

void lens_solid(Lens *lens, const Space *space, const Coord *near, double turn, double tilt)
{
    start(lens, LENS_SOLID, space);
    if (space_distance(space, lens->origin, near) > 2 * coord_to_double(space->radius))
        space_copy_point(space, near, lens->origin);
    double right[3] = {cos(turn), sin(turn), 0}, away[3] = {-sin(turn), cos(turn), 0};
    for (int axis = 0; axis < 3; axis++) {
        double up = axis == 2;
        lens->x[axis] = right[axis];
        lens->y[axis] = away[axis] * sin(tilt) + up * cos(tilt);
        lens->toward[axis] = up * sin(tilt) - away[axis] * cos(tilt);
    }
    text_copy(lens->name, sizeof lens->name, "3D view: faint is farther away");
}

Image lens_image_of_vector(const Lens *lens, const double *vector)
{
    int dim = lens->space.dim;
    if (dim <= 2)
        return (Image){{vector[0], dim == 2 ? vector[1] : 0}, 0};
    Vec2 at = {vector_dot(vector, lens->x, dim), vector_dot(vector, lens->y, dim)};
    if (lens->kind == LENS_SOLID)
        return (Image){at, vector_dot(vector, lens->toward, 3)};
    double squares = 0;
    for (int i = 0; i < dim; i++) {
        double rest = vector[i] - at.x * lens->x[i] - at.y * lens->y[i];
        squares += rest * rest;
    }
    return (Image){at, sqrt(squares)};
}

Image lens_image(const Lens *lens, const Coord *point)
{
    double offset[MAX_DIM];
    space_offset(&lens->space, lens->origin, point, offset);
    return lens_image_of_vector(lens, offset);
}

bool lens_shows(const Lens *lens, Image image)
{
    return lens->kind != LENS_SECTION || image.off < IN_PLANE;
}

void lens_shift(const Lens *lens, const Coord *from, Vec2 shift, Coord *out)
{
    double offset[MAX_DIM];
    for (int i = 0; i < lens->space.dim; i++)
        offset[i] = shift.x * lens->x[i] + shift.y * lens->y[i];
    space_shift(&lens->space, from, offset, out);
}
