/* A round inset that shows a gap too small to see: the point, the rim and the measure between them.
 * It is drawn from the gap's own numbers, so it is true in any dimension. */
#pragma once

#include "picture/draw/canvas.h"

/* Finds the gap a free place, clears it, and draws the frame and the line to the point. Then
 * `inset` is what goes inside, in the units of `view`. False if the gap needs no magnifier here. */
bool magnifier_open(Canvas *canvas, const Scene *scene, const Gap *gap, Scene *inset,
                    Viewport *view);
/* Keeps the labels of the inset's canvas within the frame. */
void magnifier_confine_labels(Canvas *inset);
