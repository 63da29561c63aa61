/* Alice's open region in a picture: where her next point would cost Bob a ball and keep OPT at 1.
 */
#pragma once

#include "picture/scene/scene_builder.h"

/* Whether there is such a region to show: on the line, in the plane or on a lattice. */
bool open_shapes_apply_to(const Position *position);

/* Bob's disks count as grown by `margin`; the last may be an imagined one. Returns false if nothing
 * is left open. */
bool open_shapes_draw(const SceneBuilder *builder, const Position *position, double margin);
/* Widens the focus to hold all that could be open, whatever Bob does. */
void open_shapes_focus(const SceneBuilder *builder, const Position *position);

/* Whether her points fit in one ball, but clearly would not with this one. */
bool open_shapes_would_split(const Position *position, const Coord *point);
