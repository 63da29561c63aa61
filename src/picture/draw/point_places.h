/* Where the markers of points go, so that the picture never contradicts the referee.
 *
 * A marker is far larger than the gaps that decide a game, and in cells it can only stand in the
 * middle of one. So it moves, by about its own size at most: a covered point to the inside or the
 * rim of its balls, an uncovered one clear of them all. */
#pragma once

#include "picture/draw/canvas.h"

#define MAX_PLACED_POINTS 100
#define MAX_COVERS 400

typedef struct {
    Vec2 at; /* on the device */
    /* Between two rims, no cell may be right. Then its cell must take or lose a ball's tint. */
    const Shape *needs_tint;
    bool needs_paper;
} PointPlace;

typedef struct {
    const Canvas *canvas;
    const Scene *scene;
    const Shape *covers[MAX_COVERS]; /* the balls in view; the newest, if there are too many */
    const Shape *points[MAX_PLACED_POINTS];
    PointPlace places[MAX_PLACED_POINTS];
    size_t cover_count, point_count;
} PointPlaces;

void point_places_find(PointPlaces *places, const Canvas *canvas, const Scene *scene);
/* For any dot of the scene. Dots in one place stay together. */
PointPlace point_places_of(const PointPlaces *places, const Shape *dot);
