#include "picture/draw/marker.h"

#define ARROW_LENGTH 7.0
#define ROOM_A_MARKER 2000.0 /* in square points */
#define FEW 12               /* this many are never a crowd */
#define HALO 1.1
/* Below this scale a marker has no halo, and in cells it is a single dot. */
#define CROWDED 0.75

double marker_scale(const Canvas *canvas, const Scene *scene)
{
    double markers = 1;
    for (size_t i = 0; i < scene->shape_count; i++) {
        const Shape *shape = &scene->shapes[i];
        markers += shape->kind == SHAPE_DOT && shape->role != ROLE_GRID &&
                   viewport_shows(&canvas->view, viewport_to_device(&canvas->view, shape->at), 0);
    }
    Vec2 size = box_size(canvas->view.box);
    return fmin(fmax(cbrt(size.x * size.y / ROOM_A_MARKER / fmax(markers - FEW, 1)), 0.1), 1);
}

Box marker_box(const Canvas *canvas, const RoleStyle *style, Vec2 at, double scale)
{
    return canvas->device->symbol ? canvas_snap(canvas, at, canvas->device->cell)
                                  : box_around(at, style->marker_radius * scale);
}

static void draw_cross(Canvas *canvas, Vec2 at, Vec2 arm, const Pen *pen)
{
    for (int i = 0; i < 2; i++, arm = vec2_left(arm))
        canvas_lines(canvas, (Vec2[]){vec2_sub(at, arm), vec2_add(at, arm)}, 2, false, pen);
}

/* Regular, with a corner at the top. */
static void draw_polygon(Canvas *canvas, Vec2 at, double radius, int corners, const Pen *pen)
{
    path_builder_begin(&canvas->builder, true);
    for (int i = 0; i < corners; i++)
        path_builder_add(&canvas->builder,
                         vec2_add(at, vec2_polar(radius, M_PI_2 + FULL_TURN * i / corners)), false);
    canvas_path(canvas, pen);
}

static void draw_outlines(Canvas *canvas, const RoleStyle *style, Vec2 at, double scale)
{
    double r = style->marker_radius * scale;
    Pen fill = style->mark, line = fill, paper = {.ink = INK_PAPER, .opacity = fill.opacity};
    line.width = 1.3 * scale;
    if (style->marker <= MARKER_RINGED && style->marker_radius > 2 && scale > CROWDED)
        canvas_circle(canvas, at, r + HALO * scale, &paper);
    switch (style->marker) {
    case MARKER_SOLID: canvas_circle(canvas, at, r, &fill); break;
    case MARKER_PLUS: draw_cross(canvas, at, (Vec2){r, 0}, &line); break;
    case MARKER_CROSS: draw_cross(canvas, at, vec2_polar(r, M_PI_4), &line); break;
    case MARKER_DIAMOND: draw_polygon(canvas, at, r - line.width / 2, 4, &line); break;
    case MARKER_TRIANGLE: draw_polygon(canvas, at, r, 3, &fill); break;
    case MARKER_HOLLOW: canvas_circle(canvas, at, r - line.width / 2, &line); break;
    case MARKER_RINGED:
        canvas_circle(canvas, at, r * 0.56, &fill);
        canvas_circle(canvas, at, r - line.width / 2, &line);
        break;
    }
}

void marker_draw(Canvas *canvas, const RoleStyle *style, Vec2 at, double scale)
{
    Device *device = canvas->device;
    canvas->unnoted = true;
    if (device->symbol)
        device->symbol(device, scale > CROWDED ? style->symbol : (Symbol){0}, at, &style->mark);
    else
        draw_outlines(canvas, style, at, scale);
    canvas->unnoted = false;
    bool slight = style->mark.ink == INK_FAINT || scale <= CROWDED;
    if (!style->moves)
        occupancy_add_box(&canvas->occupancy, marker_box(canvas, style, at, scale),
                          slight ? OCCUPIED_FAINTLY : OCCUPIED_BY_MARKER);
}

Vec2 marker_draw_arrowhead(Canvas *canvas, Vec2 from, Vec2 tip, const Pen *pen)
{
    double length = vec2_distance(from, tip);
    Pen fill = {.ink = pen->ink, .opacity = pen->opacity};
    if (length == 0)
        return tip;
    if (canvas->device->symbol) {
        long eighth = (lround(atan2(tip.y - from.y, tip.x - from.x) / M_PI_4) + 8) % 8;
        canvas->device->symbol(canvas->device, (Symbol){U"→↗↑↖←↙↓↘"[eighth], ">>^<<<v>"[eighth]},
                               tip, &fill);
        return tip;
    }
    Vec2 back = vec2_scale(vec2_sub(from, tip), fmin((ARROW_LENGTH + pen->width) / length, 1));
    Vec2 base = vec2_add(tip, back), wing = vec2_scale(vec2_left(back), 0.35);
    Vec2 notch = vec2_mix(tip, base, 0.75);
    canvas_lines(canvas, (Vec2[]){tip, vec2_add(base, wing), notch, vec2_sub(base, wing)}, 4, true,
                 &fill);
    return notch;
}
