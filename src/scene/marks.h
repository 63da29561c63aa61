/* Alice's working in a picture. */
#pragma once

#include "alice/explanation.h"
#include "scene/scene_builder.h"

/* Candidates that a ball of the position covers, be it an imagined one, are crossed out. */
void marks_draw(const SceneBuilder *builder, const Position *position,
                const Explanation *explanation);
void marks_draw_one(const SceneBuilder *builder, const Position *position, const Mark *mark);
