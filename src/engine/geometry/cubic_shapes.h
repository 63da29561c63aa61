/* The largest sets of points of the cubic lattice that one unit ball covers.
 *
 * Two covered points that differ by 2 along an axis fix the centre, and the ball covers a cross: a
 * point and its six neighbours. Otherwise all lie among the corners of a unit cube. A shape is
 * given by its middle, since the ball there covers its points and no others. */
#pragma once

#include "engine/geometry/space.h"

enum { CUBIC_SHAPES_ON_A_POINT = 8 + 7, CUBIC_SHAPE_MOST_POINTS = 8 };

typedef struct {
    size_t count;
    Coord centres[CUBIC_SHAPES_ON_A_POINT][3]; /* cubes before crosses; may lie just out of range */
} CubicShapes;

/* The 8 cubes and 7 crosses that contain a lattice point. */
CubicShapes cubic_shapes_on(const Coord *point);
/* Drops those that do not contain this point too. */
void cubic_shapes_keep(CubicShapes *shapes, const Coord *point);

bool cubic_shape_is_cross(const Coord *centre);
/* A cross gives its middle first. Two corners of a cube share an edge if their numbers differ in
 * one bit. */
size_t cubic_shape_points(const Coord *centre, Coord points[CUBIC_SHAPE_MOST_POINTS][3]);
