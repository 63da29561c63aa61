/* Finds each label of a scene a place where it erases no marker and, if it can, no line. */
#pragma once

#include "tui/draw/canvas.h"
#include "tui/draw/viewport.h"

/* Everything else must be on the canvas already. */
void labels_draw(Canvas *canvas, const Viewport *view, const Scene *scene);
