/* Alice's construction in a picture. */
#pragma once

#include "engine/alice/explanation.h"
#include "picture/scene/scene_builder.h"

/* Candidates that a ball of the position covers, be it an imagined one, are crossed out. `pending`
 * says that Bob has yet to place a real one. */
void construction_draw(const SceneBuilder *builder, const Position *position,
                       const Explanation *explanation, bool pending);
void construction_draw_mark(const SceneBuilder *builder, const Position *position,
                            const Mark *mark);
/* In a flat picture: a sphere as a circle, with the arcs of it that Bob's balls cover. */
void construction_draw_circle(const SceneBuilder *builder, const Position *position,
                              const Coord *centre, double radius, const char *label);
