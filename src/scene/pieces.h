/* The pieces of a game in a picture: points, balls, the offline cover and the move being aimed. */
#pragma once

#include "optimum/optimum.h"
#include "scene/easel.h"

/* The first two also widen the focus. The others leave it, so the view holds still while aiming. */
void pieces_draw(const Easel *easel, const Position *position);
void pieces_draw_cover(const Easel *easel, const Optimum *optimum);

void pieces_draw_ghost_ball(const Easel *easel, const Position *position, const Coord *centre);
void pieces_draw_ghost_point(const Easel *easel, const Position *position, const Coord *point);
/* The point that Alice would play next. */
void pieces_draw_answer(const Easel *easel, const Position *position, const Coord *point);
