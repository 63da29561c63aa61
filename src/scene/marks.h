/* Alice's working in a picture. */
#pragma once

#include "alice/working.h"
#include "scene/easel.h"

/* Candidates that a ball of the position covers, be it an imagined one, are crossed out. */
void marks_draw(const Easel *easel, const Position *position, const Working *working);
void marks_draw_one(const Easel *easel, const Position *position, const Mark *mark);
