#include "tui/picture_pane.h"

#include "config.h"
#include "picture/draw/painter.h"
#include "picture/draw/role_style.h"
#include "tui/draw/cell_device.h"
#include "tui/draw/frame_pixels.h"

/* In points. In pixels a point grows with the picture, so that the back row can read the labels;
 * but they are never smaller than the terminal's own text. */
#define POINTS_A_PICTURE 380.0
#define MOST_POINTS_A_ROW 15.0
#define MARGIN_IN_CELLS 6.0
#define MARGIN_IN_PIXELS 12.0

static bool has_pixels(const Frame *frame)
{
    return HAVE_PIXELS && frame->cell_width > 0;
}

static Vec2 cell_in_points(const Frame *frame, Rect rect)
{
    if (!has_pixels(frame))
        return (Vec2){POINTS_A_COLUMN, POINTS_A_COLUMN * frame->aspect};
    Vec2 cell = {frame->cell_width, frame->cell_height};
    double side = fmin(rect.columns * cell.x, rect.rows * cell.y);
    return vec2_scale(cell, 1 / fmax(side / POINTS_A_PICTURE, cell.y / MOST_POINTS_A_ROW));
}

Box picture_pane_follow(PicturePane *pane, const Frame *frame, Rect rect, Box focus)
{
    pane->rect = rect;
    pane->cell = cell_in_points(frame, rect);
    Box box = {{0, 0}, {fmax(rect.columns, 1) * pane->cell.x, fmax(rect.rows, 1) * pane->cell.y}};
    camera_follow(&pane->camera, focus, box,
                  has_pixels(frame) ? MARGIN_IN_PIXELS : MARGIN_IN_CELLS);
    return picture_pane_window(pane);
}

void picture_pane_draw(PicturePane *pane, Frame *frame, const Scene *scene)
{
    if (pane->rect.columns <= 0 || pane->rect.rows <= 0)
        return;
    /* A diagram is laid out for the whole pane: at any other scale its text would collide. */
    if (scene->is_diagram)
        camera_settle(&pane->camera, has_pixels(frame) ? 0 : pane->cell.y / 2);
#if HAVE_PIXELS
    if (has_pixels(frame)) {
        frame_pixels_draw(frame, pane->rect, scene, &pane->camera.view);
        return;
    }
#endif
    CellDevice cells = cell_device_begin(frame, pane->rect);
    painter_draw(&cells.device, scene, &pane->camera.view);
    cell_device_end(&cells);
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

uint32_t picture_pane_marker(Role role, bool ascii, TextStyle *style)
{
    RoleStyle look = role_style_of(&(Shape){.role = role});
    *style = (TextStyle){(uint8_t)look.mark.ink, TINT_NONE, STYLE_BOLD};
    return ascii ? (uint32_t)look.symbol.ascii : look.symbol.unicode;
}
