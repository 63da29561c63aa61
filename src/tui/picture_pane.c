#include "tui/picture_pane.h"

#include "draw/painter.h"
#include "draw/role_style.h"
#include "tui/draw/cell_device.h"

#define MARGIN 8.0 /* in points */

void picture_pane_free(PicturePane *pane)
{
    *pane = (PicturePane){0};
}

Box picture_pane_follow(PicturePane *pane, const Frame *frame, Rect rect, Box focus)
{
    pane->rect = rect;
    pane->cell = (Vec2){POINTS_A_COLUMN, POINTS_A_COLUMN * frame->aspect};
    Box box = {{0, 0}, {rect.columns * pane->cell.x, rect.rows * pane->cell.y}};
    camera_follow(&pane->camera, focus, box, MARGIN);
    return picture_pane_window(pane);
}

void picture_pane_draw(PicturePane *pane, Frame *frame, const Scene *scene)
{
    if (pane->rect.columns <= 0 || pane->rect.rows <= 0)
        return;
    CellDevice cells = cell_device_begin(frame, pane->rect);
    painter_draw(&cells.device, scene, &pane->camera.view);
    cell_device_end(&cells);
}

bool picture_pane_is_moving(const PicturePane *pane)
{
    return pane->camera.gliding;
}

Box picture_pane_window(const PicturePane *pane)
{
    return viewport_window(&pane->camera.view);
}

Box picture_pane_final_window(const PicturePane *pane)
{
    return viewport_window(&pane->camera.to);
}

double picture_pane_step(const PicturePane *pane)
{
    return pane->camera.view.scale > 0 ? pane->cell.x / pane->camera.view.scale : 0;
}

static Vec2 place_on_device(const PicturePane *pane, const Event *event)
{
    Rect rect = pane->rect;
    return (Vec2){(event->column + 0.5 + event->dx - rect.column) * pane->cell.x,
                  (rect.row + rect.rows - (event->row + 0.5 + event->dy)) * pane->cell.y};
}

bool picture_pane_point(const PicturePane *pane, const Event *event, Vec2 *at)
{
    *at = viewport_to_scene(&pane->camera.view, place_on_device(pane, event));
    return rect_contains(pane->rect, event->column, event->row);
}

bool picture_pane_hits(const PicturePane *pane, const Event *event, Vec2 at)
{
    Vec2 off = vec2_sub(viewport_to_device(&pane->camera.view, at), place_on_device(pane, event));
    return fabs(off.x) <= pane->cell.x / 2 && fabs(off.y) <= pane->cell.y / 2;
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
    RoleStyle look = role_style_of(&(Shape){.role = role});
    *style = (TextStyle){(uint8_t)look.mark.ink, TINT_NONE, STYLE_BOLD};
    return ascii ? (uint32_t)look.symbol.ascii : look.symbol.unicode;
}
