#include "picture/draw/canvas.h"

Canvas canvas_new(Device *device, const Viewport *view)
{
    return (Canvas){device, *view, occupancy_new(view->box, device->cell),
                    path_builder_new(view->box), false};
}

void canvas_free(Canvas *canvas)
{
    occupancy_free(&canvas->occupancy);
    path_builder_free(&canvas->builder);
}

static void note_path(Canvas *canvas, const Path *path, const Pen *pen)
{
    bool faint = pen->opacity < 1 || pen->ink == INK_FAINT;
    for (size_t i = 1; path && pen->width > 0 && !canvas->unnoted && i < path->count; i++)
        if (!path->vertices[i].starts_ring)
            occupancy_add_line(&canvas->occupancy, path->vertices[i - 1].at, path->vertices[i].at,
                               faint ? OCCUPIED_FAINTLY : OCCUPIED_BY_LINE);
}

void canvas_path(Canvas *canvas, const Pen *pen)
{
    const Path *path = path_builder_end(&canvas->builder);
    note_path(canvas, path, pen);
    if (path)
        canvas->device->path(canvas->device, path, pen);
}

void canvas_lines(Canvas *canvas, const Vec2 *corners, size_t count, bool closed, const Pen *pen)
{
    path_builder_begin(&canvas->builder, closed);
    for (size_t i = 0; i < count; i++)
        path_builder_add(&canvas->builder, corners[i], false);
    canvas_path(canvas, pen);
}

void canvas_arc(Canvas *canvas, Arc arc, const Pen *pen)
{
    if (!(arc.radius > 0 && arc.sweep > 0) ||
        !viewport_shows(&canvas->view, arc.centre, arc.radius + 2))
        return;
    bool true_arc = canvas->device->arc && arc.radius <= LARGEST_TRUE_RADIUS;
    if (true_arc)
        canvas->device->arc(canvas->device, arc, pen);
    if (true_arc && (pen->width == 0 || canvas->unnoted))
        return;
    path_builder_begin(&canvas->builder, arc.sweep == FULL_TURN);
    path_builder_add_arc(&canvas->builder, arc);
    if (true_arc)
        note_path(canvas, path_builder_end(&canvas->builder), pen);
    else
        canvas_path(canvas, pen);
}

void canvas_circle(Canvas *canvas, Vec2 centre, double radius, const Pen *pen)
{
    canvas_arc(canvas, (Arc){centre, radius, 0, FULL_TURN}, pen);
}

Arc canvas_arc_of(const Canvas *canvas, const Shape *shape)
{
    Arc arc = {viewport_to_device(&canvas->view, shape->at), shape->radius * canvas->view.scale, 0,
               FULL_TURN};
    if (shape->kind == SHAPE_ARC) {
        arc.start = remainder(shape->start + fmin(shape->sweep, 0), FULL_TURN);
        arc.sweep = fmin(fabs(shape->sweep), FULL_TURN);
    }
    return arc;
}

Box canvas_snap(const Canvas *canvas, Vec2 at, Vec2 size)
{
    Vec2 low = vec2_sub(at, vec2_scale(size, 0.5)), cell = canvas->device->cell;
    if (cell.x > 0)
        low = (Vec2){floor(low.x / cell.x + 0.5) * cell.x, floor(low.y / cell.y + 0.5) * cell.y};
    return (Box){low, vec2_add(low, size)};
}
