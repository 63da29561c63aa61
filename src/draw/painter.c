#include "draw/painter.h"

#include "draw/label_placement.h"
#include "draw/marker.h"

typedef struct {
    Canvas *canvas;
    const Scene *scene;
    double marker_scale;
    LabelList labels;
} Painter;

typedef void Layer(Painter *painter, const Shape *shape);

static Vec2 vertex_place(const Painter *painter, const Shape *shape, size_t i)
{
    return viewport_to_device(&painter->canvas->view,
                              painter->scene->vertices[shape->first_vertex + i].at);
}

static void draw_outline(Painter *painter, const Shape *shape, const Pen *pen)
{
    Canvas *canvas = painter->canvas;
    size_t count = shape->vertex_count;
    if (shape_is_round(shape))
        canvas_arc(canvas, canvas_arc_of(canvas, shape), pen);
    if (count < 2)
        return;
    Vec2 end = vertex_place(painter, shape, count - 1);
    if (shape->kind == SHAPE_ARROW)
        end = marker_draw_arrowhead(canvas, vertex_place(painter, shape, count - 2), end, pen);
    path_builder_begin(&canvas->builder, shape->kind == SHAPE_AREA);
    for (size_t i = 0; i < count; i++)
        path_builder_add(&canvas->builder, i + 1 < count ? vertex_place(painter, shape, i) : end,
                         painter->scene->vertices[shape->first_vertex + i].starts_ring);
    canvas_path(canvas, pen);
}

static void draw_tint(Painter *painter, const Shape *shape)
{
    if (shape->kind != SHAPE_DISK && shape->kind != SHAPE_AREA)
        return;
    Pen tint = role_style_of(shape).tint;
    if (tint.opacity > 0)
        draw_outline(painter, shape, &tint);
}

static void draw_line(Painter *painter, const Shape *shape)
{
    if (shape->kind == SHAPE_DOT || shape->kind == SHAPE_TEXT)
        return;
    RoleStyle style = role_style_of(shape);
    /* A tiny disk would be all outline. */
    if (shape->kind == SHAPE_DISK || shape->kind == SHAPE_CIRCLE)
        style.line.width *= fmin(fmax(shape->radius * painter->canvas->view.scale / 30, 0.15), 1);
    painter->canvas->unnoted = style.moves;
    draw_outline(painter, shape, &style.line);
    painter->canvas->unnoted = false;
}

static void draw_marker(Painter *painter, const Shape *shape)
{
    Canvas *canvas = painter->canvas;
    Vec2 at = viewport_to_device(&canvas->view, shape->at);
    double reach = shape_is_round(shape) ? shape->radius * canvas->view.scale : 0;
    if (!viewport_shows(&canvas->view, at, reach))
        return;
    Box anchor = {at, at};
    if (shape->kind == SHAPE_DOT) {
        RoleStyle style = role_style_of(shape);
        bool shrinks = shape->role == ROLE_POINT || shape->role == ROLE_BALL;
        double scale = shrinks ? painter->marker_scale : 1;
        marker_draw(canvas, &style, at, scale);
        anchor = marker_box(canvas, &style, at, scale);
    }
    if (shape->label[0])
        label_placement_add(&painter->labels, shape, anchor);
}

static void draw_layer(Painter *painter, Layer *layer, bool rising)
{
    for (int i = 0; i < ROLE_COUNT; i++) {
        Role role = rising ? i : ROLE_COUNT - 1 - i;
        for (size_t j = 0; j < painter->scene->shape_count; j++)
            if (painter->scene->shapes[j].role == role)
                layer(painter, &painter->scene->shapes[j]);
    }
}

void painter_draw(Device *device, const Scene *scene, const Viewport *view)
{
    Canvas canvas = canvas_new(device, view);
    Painter painter = {
        .canvas = &canvas, .scene = scene, .marker_scale = marker_scale(&canvas, scene)};
    if (device->clip)
        device->clip(device, &view->box);
    /* Where a device cannot blend, the last tint shows: a region says more than a ball. */
    draw_layer(&painter, draw_tint, false);
    draw_layer(&painter, draw_line, true);
    draw_layer(&painter, draw_marker, true);
    label_placement_draw(&painter.labels, &canvas);
    if (device->clip)
        device->clip(device, NULL);
    canvas_free(&canvas);
}
