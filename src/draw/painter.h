/* Draws a scene on any device: tints, then lines, markers and labels. */
#pragma once

#include "draw/device.h"
#include "draw/viewport.h"

/* Stays within the viewport's box, which should be blank paper. */
void painter_draw(Device *device, const Scene *scene, const Viewport *view);
