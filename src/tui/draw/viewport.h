/* Which part of a scene lies on which cells of the screen. */
#pragma once

#include "scene/scene.h"
#include "tui/frame_text.h"

typedef struct {
    Rect rect;
    double aspect; /* a cell's height over its width */
    Vec2 centre;   /* the place in the scene at the middle of `rect` */
    double scale;  /* columns to a unit */
} Viewport;

/* In cells from the top left corner of `rect`, y downward: a cell's middle is at x.5. */
static inline Vec2 viewport_to_cells(const Viewport *view, Vec2 at)
{
    return (Vec2){view->rect.columns / 2.0 + (at.x - view->centre.x) * view->scale,
                  view->rect.rows / 2.0 - (at.y - view->centre.y) * view->scale / view->aspect};
}

/* The place in the scene at the middle of a cell of the screen. */
static inline Vec2 viewport_to_scene(const Viewport *view, int column, int row)
{
    double right = column + 0.5 - view->rect.column - view->rect.columns / 2.0;
    double down = row + 0.5 - view->rect.row - view->rect.rows / 2.0;
    return vec2_add(view->centre, vec2_scale((Vec2){right, -down * view->aspect}, 1 / view->scale));
}

static inline Box viewport_window(const Viewport *view)
{
    Vec2 half =
        vec2_scale((Vec2){view->rect.columns, view->rect.rows * view->aspect}, 0.5 / view->scale);
    return (Box){vec2_sub(view->centre, half), vec2_add(view->centre, half)};
}
