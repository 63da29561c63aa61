/* The part of the screen that shows the picture, in cells or in pixels. */
#pragma once

#include "app/surface.h"
#include "tui/frame_text.h"
#include "tui/terminal/event.h"

typedef struct {
    Rect rect;
    Surface surface;
    int pixels_a_column;
} PicturePane;

PicturePane picture_pane_of(const Frame *frame, Rect rect);
void picture_pane_draw(const PicturePane *pane, Frame *frame, Picture picture);
/* For an event of the mouse, which may be outside the pane. */
Pointer picture_pane_pointer(const PicturePane *pane, const Event *event);
