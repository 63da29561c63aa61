/* The pieces of a game in a picture: points, balls, the offline cover and the move being aimed. */
#pragma once

#include "engine/optimum/optimum.h"
#include "picture/scene/scene_builder.h"

/* These three also widen the focus. The others leave it, so the view holds still while aiming. */
void game_shapes_draw(const SceneBuilder *builder, const Position *position, bool ended);
void game_shapes_draw_points(const SceneBuilder *builder, const Position *position, bool ended);
void game_shapes_draw_cover(const SceneBuilder *builder, const Position *position,
                            const Optimum *optimum);

void game_shapes_draw_preview_ball(const SceneBuilder *builder, const Position *position,
                                   const Coord *centre);
void game_shapes_draw_preview_point(const SceneBuilder *builder, const Position *position,
                                    const Coord *point);
/* The point that Alice would play next. */
void game_shapes_draw_reply(const SceneBuilder *builder, const Position *position,
                            const Coord *point);
