/* A scene on the screen. */
#pragma once

#include "tui/draw/viewport.h"

void render_scene(Frame *frame, const Viewport *view, const Scene *scene);
