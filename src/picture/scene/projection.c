#include "picture/scene/projection.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "engine/geometry/vector.h"

/* Rounding leaves a point about 1e-9 off the plane that it was meant to lie in. */
#define IN_PLANE 1e-6

enum { FEW_CAPS = 5, FEW_BALLS = 12 };

void projection_start(Projection *projection, ProjectionKind kind, const Space *space)
{
    memset(projection, 0, sizeof *projection);
    projection->kind = kind;
    projection->space = *space;
}

void projection_flat(Projection *projection, const Space *space)
{
    projection_start(projection, space->dim == 1 ? PROJECTION_LINE : PROJECTION_PLANE, space);
    projection->x[0] = projection->y[1] = 1;
}

void projection_axes(Projection *projection, const Space *space, const Coord *through, int across,
                     int up)
{
    projection_start(projection, PROJECTION_SECTION, space);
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
    projection_start(projection, PROJECTION_SECTION, space);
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
    if (count == 0 || (count == 1 && !next) || !space_is_round(position->space)) {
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

void projection_layers(Projection *projection, const Position *position)
{
    projection_start(projection, PROJECTION_LAYERS, position->space);
    projection->x[0] = projection->y[1] = 1;
    projection->layers =
        layers_around(position->point_count ? position->last_point : projection->origin, COORD_ONE);
    text_copy(projection->name, sizeof projection->name, "layers of the lattice: x1 →, x2 ↑");
}

void projection_set_axes(Projection *projection, Vec3 right, Vec3 up, Vec3 toward)
{
    memcpy(projection->x, (double[]){right.x, right.y, right.z}, 3 * sizeof(double));
    memcpy(projection->y, (double[]){up.x, up.y, up.z}, 3 * sizeof(double));
    memcpy(projection->toward, (double[]){toward.x, toward.y, toward.z}, 3 * sizeof(double));
}

static Vec3 view_axis(const Projection *projection, int i)
{
    const double *x = projection->x, *y = projection->y;
    Vec3 right = {x[0], x[1], x[2]}, up = {y[0], y[1], y[2]};
    return i == 0 ? right : i == 1 ? up : vec3_cross(right, up);
}

double projection_angle_to(const Projection *projection, const Projection *other)
{
    double trace = 0;
    for (int i = 0; i < 3; i++)
        trace += vec3_dot(view_axis(projection, i), view_axis(other, i));
    return angle_of_cosine((trace - 1) / 2);
}

void projection_turn_back(Projection *projection, const Projection *before, double share)
{
    Vec3 about = {0, 0, 0}, axes[3];
    /* The pivot is the centre of the globe, so it holds still while a globe comes or goes. */
    for (int i = 0; i < 3 && (projection->globe_radius > 0) == (before->globe_radius > 0); i++)
        projection->origin[i] +=
            (Coord)(share * (double)(before->origin[i] - projection->origin[i]));
    if (projection->globe_radius > 0 && before->globe_radius > 0)
        projection->globe_radius += share * (before->globe_radius - projection->globe_radius);
    for (int i = 0; i < 3; i++)
        about = vec3_add(about, vec3_cross(view_axis(projection, i), view_axis(before, i)));
    /* No turn, or exactly half a turn, whose axis this does not give. */
    if (vec3_length(about) < IN_PLANE)
        return;
    about = vec3_unit(about);
    double angle = share * projection_angle_to(projection, before);
    for (int i = 0; i < 3; i++) {
        Vec3 axis = view_axis(projection, i), across = vec3_across(axis, about);
        axes[i] = vec3_add(vec3_sub(axis, across),
                           vec3_blend(across, cos(angle), vec3_cross(about, across), sin(angle)));
    }
    projection_set_axes(projection, axes[0], axes[1], axes[2]);
}

Projected projection_of_vector(const Projection *projection, const double *vector)
{
    int dim = projection->space.dim;
    if (dim <= 2)
        return (Projected){{vector[0], dim == 2 ? vector[1] : 0}, 0};
    Vec2 at = {vector_dot(vector, projection->x, dim), vector_dot(vector, projection->y, dim)};
    if (projection->kind == PROJECTION_SPACE)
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
    if (projection->kind == PROJECTION_LAYERS)
        return (Projected){layers_place(&projection->layers, point),
                           !layers_hold(&projection->layers, point)};
    space_offset(&projection->space, projection->origin, point, offset);
    return projection_of_vector(projection, offset);
}

Vec3 projection_place(const Projection *projection, const Coord *point)
{
    Projected image = projection_of_point(projection, point);
    return (Vec3){image.at.x, image.at.y, projection->kind == PROJECTION_SPACE ? image.off : 0};
}

bool projection_is_crowded(const Projection *projection)
{
    return projection->ball_count > (projection->globe_radius > 0 ? FEW_CAPS : FEW_BALLS);
}

Sphere projection_globe(const Projection *projection)
{
    return (Sphere){{0, 0, 0}, projection->globe_radius};
}

bool projection_globe_is(const Projection *projection, const Coord *centre, double radius)
{
    return projection->globe_radius > 0 &&
           space_distance(&projection->space, projection->origin, centre) < IN_PLANE &&
           fabs(radius - projection->globe_radius) < IN_PLANE;
}

bool projection_shows(const Projection *projection, Projected image)
{
    return (projection->kind != PROJECTION_SECTION && projection->kind != PROJECTION_LAYERS) ||
           image.off < IN_PLANE;
}

bool projection_cuts_cube(const Projection *projection, const Coord *centre, Coord radius)
{
    for (int i = 0; i < projection->space.dim; i++)
        if (projection->x[i] == 0 && projection->y[i] == 0 &&
            llabs(centre[i] - projection->origin[i]) > radius)
            return false;
    return true;
}

void projection_shift(const Projection *projection, const Coord *from, Vec2 shift, Coord *out)
{
    double offset[MAX_DIM];
    for (int i = 0; i < projection->space.dim; i++)
        offset[i] = shift.x * projection->x[i] + shift.y * projection->y[i];
    space_shift(&projection->space, from, offset, out);
}
