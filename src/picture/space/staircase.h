/* The picture above dimension 3, where a section would hide most of the game. Each move is a row.
 * On the left are its coordinates in Alice's frame, which form a staircase; on the right is each
 * point's distance to the centre of every ball, against the radius. */
#pragma once

#include "picture/scene/scene.h"
#include "picture/space/alice_frame.h"

bool staircase_can_show(const Position *position);
/* Replaces the shapes of the scene. The last `imagined` moves are not played yet: a ball being
 * aimed, and Alice's answer to it. `one_ball` is the centre of a ball over all the points, or NULL.
 */
void staircase_draw(Scene *scene, AliceFrame *frame, const Position *position, int imagined,
                    const Coord *one_ball);
/* Adds which columns change when the aim moves in these directions. */
void staircase_draw_ways(Scene *scene, const AliceFrame *frame, const double *right,
                         const double *up);
