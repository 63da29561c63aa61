#include "tui/picture_pane.h"

#include "config.h"
#include "picture/draw/painter.h"
#include "tui/draw/cell_device.h"
#include "tui/draw/frame_pixels.h"

/* In points. In pixels a point grows with the picture, so that the back row can read the labels;
 * but they are never smaller than the terminal's own text. */
#define POINTS_A_PICTURE 380.0
#define MOST_POINTS_A_ROW 15.0
#define MARGIN_IN_CELLS 6.0
#define MARGIN_IN_PIXELS 12.0
/* Where the terminal does not say. */
enum { USUAL_PIXELS_A_COLUMN = 10 };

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

PicturePane picture_pane_of(const Frame *frame, Rect rect)
{
    Vec2 cell = cell_in_points(frame, rect);
    Surface surface = {.size = {fmax(rect.columns, 1) * cell.x, fmax(rect.rows, 1) * cell.y},
                       .margin = has_pixels(frame) ? MARGIN_IN_PIXELS : MARGIN_IN_CELLS,
                       .cell = cell,
                       .in_cells = !has_pixels(frame)};
    return (PicturePane){rect, surface,
                         frame->cell_width > 0 ? (int)frame->cell_width : USUAL_PIXELS_A_COLUMN};
}

void picture_pane_draw(const PicturePane *pane, Frame *frame, Picture picture)
{
    if (pane->rect.columns <= 0 || pane->rect.rows <= 0)
        return;
#if HAVE_PIXELS
    if (has_pixels(frame)) {
        frame_pixels_draw(frame, pane->rect, picture.scene, picture.view);
        return;
    }
#endif
    CellDevice cells = cell_device_begin(frame, pane->rect);
    painter_draw(&cells.device, picture.scene, picture.view);
    cell_device_end(&cells);
}

Pointer picture_pane_pointer(const PicturePane *pane, const Event *event)
{
    Rect rect = pane->rect;
    Vec2 cell = pane->surface.cell;
    bool to_the_pixel = pane->pixels_a_column > 0 && (event->dx != 0 || event->dy != 0);
    return (Pointer){.kind = event->kind == EVENT_PRESS     ? POINTER_PRESS
                             : event->kind == EVENT_DRAG    ? POINTER_DRAG
                             : event->kind == EVENT_RELEASE ? POINTER_RELEASE
                                                            : POINTER_ZOOM,
                     .at = {(event->column + 0.5 + event->dx - rect.column) * cell.x,
                            (rect.row + rect.rows - (event->row + 0.5 + event->dy)) * cell.y},
                     .precision = to_the_pixel ? 1.0 / pane->pixels_a_column : 1,
                     .steps = event->kind == EVENT_WHEEL_UP ? 1 : -1};
}
