#include "picture/draw/canvas.h"

#include <stdlib.h>

#include "base/must_allocate.h"

/* Wider than any pen, so that the frame stays hidden. */
#define FRAME_DISTANCE 8.0
/* How far the steps of an arc may cut its curve. */
#define ARC_ERROR 0.04

static void press(PathBuilder *builder, Vec2 at, bool starts_ring)
{
    Path *path = &builder->path;
    at = box_clamp(builder->frame, at);
    if (!starts_ring && vec2_distance(at, path->vertices[path->count - 1].at) == 0)
        return;
    MUST_RESERVE(path->vertices, path->capacity, path->count + 1);
    path->vertices[path->count++] = (Vertex){at, starts_ring};
}

/* Pressing bends a segment wherever it crosses the line of one of the frame's sides. */
static void add_bends(PathBuilder *builder, Vec2 to)
{
    Box frame = builder->frame;
    Vec2 from = builder->last, step = vec2_sub(to, from);
    if (box_contains(frame, from) && box_contains(frame, to))
        return;
    const double crossings[] = {
        step.x != 0 ? (frame.low.x - from.x) / step.x : 1,
        step.x != 0 ? (frame.high.x - from.x) / step.x : 1,
        step.y != 0 ? (frame.low.y - from.y) / step.y : 1,
        step.y != 0 ? (frame.high.y - from.y) / step.y : 1,
    };
    double done = 0;
    while (true) {
        double next = 1;
        for (int i = 0; i < 4; i++)
            if (crossings[i] > done && crossings[i] < next)
                next = crossings[i];
        if (next == 1)
            return;
        press(builder, vec2_mix(from, to, next), false);
        done = next;
    }
}

static void close_ring(PathBuilder *builder)
{
    if (builder->path.closed && builder->path.count) {
        add_bends(builder, builder->ring_start);
        press(builder, builder->ring_start, false);
    }
}

void path_builder_begin(PathBuilder *builder, bool closed)
{
    builder->path.count = 0;
    builder->path.closed = closed;
}

void path_builder_add(PathBuilder *builder, Vec2 at, bool starts_ring)
{
    starts_ring = starts_ring || builder->path.count == 0;
    if (starts_ring) {
        close_ring(builder);
        builder->ring_start = at;
    } else {
        add_bends(builder, at);
    }
    press(builder, at, starts_ring);
    builder->last = at;
}

/* As a ring of its own, in short steps where it can be seen. */
static void path_builder_add_arc(PathBuilder *builder, Arc arc)
{
    double turned = 0, short_step = sqrt(8 * ARC_ERROR * arc.radius);
    while (turned < arc.sweep) {
        Vec2 at = arc_point(arc, turned);
        path_builder_add(builder, at, turned == 0);
        double out_of_sight = box_distance(builder->frame, at);
        turned += fmin(fmax(fmax(out_of_sight / 2, short_step) / arc.radius, 1e-12), 1);
    }
    if (arc.sweep < FULL_TURN || !builder->path.closed)
        path_builder_add(builder, arc_point(arc, arc.sweep), false);
}

/* NULL if none of it reaches the picture. */
static const Path *path_builder_end(PathBuilder *builder)
{
    close_ring(builder);
    Box bounds = box_empty(), frame = builder->frame;
    for (size_t i = 0; i < builder->path.count; i++)
        bounds =
            box_union(bounds, (Box){builder->path.vertices[i].at, builder->path.vertices[i].at});
    bool seen = bounds.high.x > frame.low.x && bounds.low.x < frame.high.x &&
                bounds.high.y > frame.low.y && bounds.low.y < frame.high.y;
    return seen ? &builder->path : NULL;
}

#define FINE_GRAIN 2.0
/* A box that ends on the edge of a cell does not reach into the next. */
#define HAIR 1e-6

typedef struct {
    int left, right, bottom, top; /* right and top are just past the end */
} CellRange;

static int cell_within(double place, int cells)
{
    return place > 0 ? (place < cells ? (int)place : cells) : 0;
}

static CellRange cells_under(const Occupancy *occupancy, Box box)
{
    Vec2 low = vec2_sub(box.low, occupancy->origin), high = vec2_sub(box.high, occupancy->origin);
    return (CellRange){cell_within(low.x / occupancy->grain.x + HAIR, occupancy->columns),
                       cell_within(high.x / occupancy->grain.x + 1 - HAIR, occupancy->columns),
                       cell_within(low.y / occupancy->grain.y + HAIR, occupancy->rows),
                       cell_within(high.y / occupancy->grain.y + 1 - HAIR, occupancy->rows)};
}

void occupancy_add_box(Occupancy *occupancy, Box box, Occupant occupant)
{
    CellRange range = cells_under(occupancy, box);
    for (int y = range.bottom; y < range.top; y++)
        for (int x = range.left; x < range.right; x++)
            if (occupancy->cells[y * occupancy->columns + x] < occupant)
                occupancy->cells[y * occupancy->columns + x] = (uint8_t)occupant;
}

void occupancy_add_line(Occupancy *occupancy, Vec2 from, Vec2 to, Occupant occupant)
{
    int steps = (int)(vec2_distance(from, to) / occupancy->grain.x * 1.5) + 1;
    for (int i = 0; i <= steps; i++) {
        Vec2 at = vec2_mix(from, to, (double)i / steps);
        occupancy_add_box(occupancy, (Box){at, {at.x + 0.01, at.y + 0.01}}, occupant);
    }
}

Occupants occupancy_in(const Occupancy *occupancy, Box box)
{
    CellRange range = cells_under(occupancy, box);
    int sum = 0, highest = 0;
    for (int y = range.bottom; y < range.top; y++) {
        for (int x = range.left; x < range.right; x++) {
            int occupant = occupancy->cells[y * occupancy->columns + x];
            sum += occupant < OCCUPIED_BY_LINE ? occupant : OCCUPIED_BY_LINE;
            highest = occupant > highest ? occupant : highest;
        }
    }
    return (Occupants){sum * sqrt(occupancy->grain.x * occupancy->grain.y), highest};
}

Canvas canvas_new(Device *device, const Viewport *view)
{
    Vec2 grain = device->cell.x > 0 ? device->cell : (Vec2){FINE_GRAIN, FINE_GRAIN};
    Vec2 size = box_size(view->box);
    int columns = (int)(size.x / grain.x) + 1, rows = (int)(size.y / grain.y) + 1;
    Occupancy occupancy = {view->box.low, grain, columns, rows, must_allocate(columns, rows)};
    return (Canvas){
        device, *view, occupancy, {.frame = box_grown(view->box, FRAME_DISTANCE)}, false};
}

void canvas_free(Canvas *canvas)
{
    free(canvas->occupancy.cells);
    free(canvas->builder.path.vertices);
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
