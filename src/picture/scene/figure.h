/* Still pictures of a recorded game, as `export` draws them. */
#pragma once

#include "engine/game/position.h"
#include "engine/optimum/optimum.h"
#include "picture/scene/scene.h"

typedef struct Figure Figure;

/* `result` is NULL for an unfinished game. Neither argument is copied. */
Figure *figure_new(const Position *game, const Optimum *result);
void figure_free(Figure *figure);

/* Replaces `scene` by the game after `moves` moves, with a title and a caption. One move past the
 * last is the ending, with the offline cover. */
void figure_draw(Figure *figure, size_t moves, bool with_construction, Scene *scene);
