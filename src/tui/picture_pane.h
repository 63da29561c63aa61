/* The part of the screen that shows a scene, and the camera that looks at it. Every Vec2, Box and
 * length here is in the units of the scene. */
#pragma once

#include "picture/draw/camera.h"
#include "tui/frame_text.h"
#include "tui/terminal/event.h"

/* All zero is a pane that has shown nothing yet. */
typedef struct {
    Camera camera;
    Rect rect;
    Vec2 cell; /* in the points that the painter draws with */
} PicturePane;

/* Call it before each picture. Unless the viewer has zoomed or panned, the camera moves to hold
 * `focus`. Returns the window: what can be seen now. */
Box picture_pane_follow(PicturePane *pane, const Frame *frame, Rect rect, Box focus);
void picture_pane_draw(PicturePane *pane, Frame *frame, const Scene *scene);

/* What can be seen now, and once the camera has arrived. Both are empty before the first picture.
 */
Box picture_pane_window(const PicturePane *pane);
Box picture_pane_final_window(const PicturePane *pane);
/* The width of a column: one step of an arrow key, and the measure of "near" for the mouse. */
double picture_pane_step(const PicturePane *pane);

/* Where a mouse event is. False if that is outside the pane; `at` is set all the same. */
bool picture_pane_point(const PicturePane *pane, const Event *event, Vec2 *at);
/* Whether a mouse event is on the marker of a point. */
bool picture_pane_hits(const PicturePane *pane, const Event *event, Vec2 at);

/* The character that marks a point of this role, and its style: for a legend. */
uint32_t picture_pane_marker(Role role, bool ascii, TextStyle *style);
