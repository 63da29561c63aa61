/* What a Bob lays out in advance: tiles, cells, hexagons, or reserved balls. */
#pragma once

#include "engine/geometry/hexagons.h"
#include "picture/scene/scene_builder.h"

/* Both light the tiles that the ball at `probe` meets. `probe` may be NULL. On the cubic lattice,
 * where tiles would hide each other, only those are drawn, or else the ones around the pivot. */
void tiles_draw(const SceneBuilder *builder, Box window, Tiling tiling, const Coord *probe);
void tiles_draw_hexagons(const SceneBuilder *builder, Box window, const Hexagons *hexagons,
                         const Coord *probe);
/* One hexagon, at any place and scale. */
void tiles_add_hexagon(Scene *scene, Role role, size_t shade, const Hexagons *hexagons, Vec2 at,
                       double scale);

/* Whatever the table entry of this game's Bob declares. */
void tiles_draw_for_bob(const SceneBuilder *builder, Box window, const Position *position);
