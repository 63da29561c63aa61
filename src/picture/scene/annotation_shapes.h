/* Annotations in a picture, whoever made them. Most widen the focus to hold what they draw. */
#pragma once

#include "engine/game/annotation.h"
#include "picture/scene/scene_builder.h"

/* The balls of the position, be the last an imagined one, decide what is drawn as covered. */
void annotation_shapes_draw(const SceneBuilder *builder, const Position *position,
                            const Annotation *annotation);
/* Each wedge that has no colour gets the next tint. */
void annotation_shapes_draw_all(const SceneBuilder *builder, const Position *position,
                                const Annotations *list);
