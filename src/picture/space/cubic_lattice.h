/* The cubic lattice in a view of space, or in layers. */
#pragma once

#include "picture/scene/projection.h"

/* Grows the block to hold her points, and those that she can still play. */
void cubic_lattice_choose_layers(Layers *layers, const Position *position);
/* The lattice points near hers, each in the colour of a ball that covers it. `with_open` adds
 * the cubes and crosses that hold all of Alice's points, and shows what she can still play. */
void cubic_lattice_draw(Scene *scene, const Projection *projection, const Position *position,
                        bool with_open);
/* A spoke to each lattice point that the ball covers. An outline would also hold points in front of
 * the ball and behind it, so only the preview and the offline cover have one. */
void cubic_lattice_draw_ball(Scene *scene, const Projection *projection, Role role, size_t shade,
                             const Coord *centre, const char *label);
/* A cube or a cross, named by its middle as in geometry/cubic_shapes.h. `size` is 1 for one that
 * just reaches its points. */
void cubic_lattice_draw_shape(Scene *scene, const Projection *projection, Role role, size_t shade,
                              const Coord *middle, double size);
