/* The pieces of a game in a picture: points, balls, the offline cover and the move being aimed. */
#pragma once

#include "optimum/optimum.h"
#include "scene/easel.h"

/* These three also widen the focus. The others leave it, so the view holds still while aiming. */
void pieces_draw(const Easel *easel, const Position *position, bool ended);
void pieces_draw_points(const Easel *easel, const Position *position);
void pieces_draw_cover(const Easel *easel, const Optimum *optimum);

/* How many of the first balls pieces_draw() leaves out, so that a solid view can be read. */
size_t pieces_balls_left_out(const Lens *lens, const Position *position, bool ended);

void pieces_draw_ghost_ball(const Easel *easel, const Position *position, const Coord *centre);
void pieces_draw_ghost_point(const Easel *easel, const Position *position, const Coord *point);
/* The point that Alice would play next. */
void pieces_draw_answer(const Easel *easel, const Position *position, const Coord *point);
