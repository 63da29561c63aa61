#include "tui/picture_pane.h"

#include "tui/draw/look.h"
#include "tui/draw/render.h"

void picture_pane_free(PicturePane *pane)
{
    *pane = (PicturePane){0};
}

Box picture_pane_follow(PicturePane *pane, const Frame *frame, Rect rect, Box focus)
{
    camera_follow(&pane->camera, focus, rect, frame->aspect);
    return picture_pane_window(pane);
}

void picture_pane_draw(PicturePane *pane, Frame *frame, const Scene *scene)
{
    render_scene(frame, &pane->camera.view, scene);
}

bool picture_pane_is_moving(const PicturePane *pane)
{
    return pane->camera.gliding;
}

Box picture_pane_window(const PicturePane *pane)
{
    return pane->camera.view.scale > 0 ? viewport_window(&pane->camera.view) : box_empty();
}

Box picture_pane_final_window(const PicturePane *pane)
{
    return pane->camera.to.scale > 0 ? viewport_window(&pane->camera.to) : box_empty();
}

double picture_pane_step(const PicturePane *pane)
{
    return pane->camera.view.scale > 0 ? 1 / pane->camera.view.scale : 0;
}

bool picture_pane_point(const PicturePane *pane, const Event *event, Vec2 *at)
{
    *at = viewport_to_scene(&pane->camera.view, event->column, event->row);
    return rect_contains(pane->camera.view.rect, event->column, event->row);
}

bool picture_pane_hits(const PicturePane *pane, const Event *event, Vec2 at)
{
    const Viewport *view = &pane->camera.view;
    Vec2 cell = viewport_to_cells(view, at);
    return floor(cell.x) == event->column - view->rect.column &&
           floor(cell.y) == event->row - view->rect.row;
}

void picture_pane_zoom(PicturePane *pane, double factor, Vec2 fixed)
{
    camera_zoom(&pane->camera, factor, fixed);
}

void picture_pane_pan(PicturePane *pane, Vec2 shift)
{
    camera_pan(&pane->camera, shift);
}

void picture_pane_fit(PicturePane *pane)
{
    camera_fit(&pane->camera);
}

bool picture_pane_is_manual(const PicturePane *pane)
{
    return pane->camera.manual;
}

uint32_t picture_pane_marker(Role role, bool ascii, TextStyle *style)
{
    *style = look_marker_pen(role);
    return look_marker(role, false, ascii);
}
