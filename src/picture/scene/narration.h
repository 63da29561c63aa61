/* A game in words, for panels and captions alike. */
#pragma once

#include "engine/alice/alice.h"
#include "engine/optimum/optimum.h"
#include "picture/scene/scene_builder.h"

/* "Four disks in the plane", with the dimension where that does not tell it. */
Phrase narration_title(const Settings *settings);
/* "p2 is 0.12 outside D1.", or where Bob has just put his ball. */
Phrase narration_last_move(const Position *position);
/* Where a point lies with respect to the nearest ball: "0.12 outside D1", "on the rim of D2". */
Phrase narration_whereabouts(const Position *position, const Coord *point);
/* Where Bob has just put his ball: "centred on p1", "centred 0.4 from p2". */
Phrase narration_last_centre(const Position *position);

/* "Bob used 4 disks where one is enough: ratio 4." */
Phrase narration_verdict(const Position *position, const Optimum *optimum);

/* Gives a scene its title and caption. `result` is NULL before the ending. */
void narration_caption(Scene *scene, const Position *position, const Optimum *result,
                       const Explanation *explanation, const Projection *projection);

/* Her explanation of the last point. It is left empty if `alice` is NULL or there is no point. */
void narration_explain(const AliceType *alice, const Position *position, Explanation *explanation);

/* A point's coordinates in short: past four decimals they are rounded, and marked so. */
Phrase narration_place(const Space *space, const Coord *point);
