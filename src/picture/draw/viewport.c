#include "picture/draw/viewport.h"

double viewport_limit_scale(double scale)
{
    return fmin(1e11, fmax(1e-9, scale));
}

Viewport viewport_fit(Box box, Box focus, double margin)
{
    if (box_is_empty(focus) || !isfinite(vec2_length(box_size(focus))))
        focus = box_around((Vec2){0, 0}, 1);
    if (vec2_length(box_size(focus)) == 0)
        focus = box_around(focus.low, 1);
    Vec2 room = box_size(box), size = box_size(focus);
    double scale =
        1 / fmax(size.x / fmax(room.x - 2 * margin, 1), size.y / fmax(room.y - 2 * margin, 1));
    return (Viewport){box, box_middle(focus), viewport_limit_scale(scale)};
}

Vec2 viewport_to_scene(const Viewport *view, Vec2 at)
{
    return vec2_add(view->centre, vec2_scale(vec2_sub(at, box_middle(view->box)), 1 / view->scale));
}

Box viewport_window(const Viewport *view)
{
    if (view->scale == 0)
        return box_empty();
    return (Box){viewport_to_scene(view, view->box.low), viewport_to_scene(view, view->box.high)};
}
