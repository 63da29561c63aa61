/* Draws a scene on any device: tints, then lines, markers and labels. */
#pragma once

#include "picture/draw/device.h"
#include "picture/draw/viewport.h"

/* Stays within the viewport's box, which should be blank paper. */
void painter_draw(Device *device, const Scene *scene, const Viewport *view);
