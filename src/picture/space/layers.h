/* A block of the cubic lattice, cut into its layers. These lie flat and side by side, in the order
 * of reading: x1 goes right, x2 goes up, and each whole x3 has a square of its own. */
#pragma once

#include "engine/geometry/space.h"
#include "picture/scene/scene.h"

/* The whole coordinates of two opposite corners. */
typedef struct {
    int64_t low[3], high[3];
} Layers;

/* The block of the lattice points within `reach` of a place along each axis, and of the nearest. */
Layers layers_around(const Coord *place, Coord reach);
/* Grows to hold another block too. False if it would then be too large to read. */
bool layers_take(Layers *layers, Layers other);

/* Where a place is drawn: in the layer nearest to it. */
Vec2 layers_place(const Layers *layers, const Coord *place);
bool layers_hold(const Layers *layers, const Coord *place);
/* The place that is drawn nearest to `at`. Its x3 is whole. */
void layers_find(const Layers *layers, Vec2 at, Coord *place);

/* The squares and their names. The focus grows to hold them. */
void layers_draw(Scene *scene, const Layers *layers);
/* What a ball cuts from each layer. */
void layers_draw_ball(Scene *scene, const Layers *layers, const Space *space, Role role,
                      size_t shade, const Coord *centre, const char *label);
/* The same for a cube or a cross, named by its middle. */
void layers_draw_shape(Scene *scene, const Layers *layers, Role role, size_t shade,
                       const Coord *middle);
