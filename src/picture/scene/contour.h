/* The outline of a region that is known only by asking whether a point is in it. */
#pragma once

#include "picture/scene/scene.h"

typedef struct {
    bool (*contains)(const void *context, Vec2 at);
    const void *context;
    Box box;   /* the region lies within it */
    int steps; /* samples along each side; pieces thinner than a step may be missed */
} Region;

/* Adds the region as an area, with its label well inside. NULL if no sample was in it. */
Shape *contour_add(Scene *scene, Role role, const Region *region, const char *label);
