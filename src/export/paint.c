#include "export/paint.h"

#include "base/array.h"
#include "export/path.h"

#define LARGEST_TRUE_RADIUS 4000.0 /* TeX can draw no circle much larger */
#define FAR_OPACITY 0.4
#define ARROW_LENGTH 7.0

typedef struct {
    const Scene *scene;
    const Page *page;
    const Device *device;
    void *target;
    double marker_scale;
    PathBuilder builder;
} Painter;

static void paint_path(Painter *painter, const Pen *pen)
{
    const Path *path = path_end(&painter->builder);
    if (path)
        painter->device->path(painter->target, path, pen);
}

static void paint_polygon(Painter *painter, const Vec2 *corners, size_t count, const Pen *pen)
{
    path_begin(&painter->builder, true);
    for (size_t i = 0; i < count; i++)
        path_add(&painter->builder, corners[i], false);
    paint_path(painter, pen);
}

static void paint_arc(Painter *painter, Arc arc, const Pen *pen)
{
    if (!(arc.radius > 0 && arc.sweep > 0) ||
        !page_shows(painter->page, arc.centre, arc.radius + 2))
        return;
    if (arc.radius <= LARGEST_TRUE_RADIUS) {
        painter->device->arc(painter->target, arc, pen);
        return;
    }
    path_begin(&painter->builder, arc.sweep == FULL_TURN);
    path_add_arc(&painter->builder, arc);
    paint_path(painter, pen);
}

static void paint_circle(Painter *painter, Vec2 centre, double radius, const Pen *pen)
{
    paint_arc(painter, (Arc){centre, radius, 0, FULL_TURN}, pen);
}

void paint_segment(Vec2 from, Vec2 to, const Pen *pen, const Device *device, void *target)
{
    Vertex ends[] = {{from, true}, {to, false}};
    device->path(target, &(Path){.vertices = ends, .count = 2}, pen);
}

Arc paint_arc_of(const Shape *shape, const Page *page)
{
    Arc arc = {page_place(page, shape->at), shape->radius * page->scale, 0, FULL_TURN};
    if (shape->kind == SHAPE_ARC) {
        arc.start = remainder(shape->start + fmin(shape->sweep, 0), FULL_TURN);
        arc.sweep = fmin(fabs(shape->sweep), FULL_TURN);
    }
    return arc;
}

static Vec2 vertex_place(const Painter *painter, const Shape *shape, size_t i)
{
    return page_place(painter->page, painter->scene->vertices[shape->first_vertex + i].at);
}

/* Returns where the shaft must end, so that it does not blunt the tip. */
static Vec2 paint_arrowhead(Painter *painter, Vec2 from, Vec2 tip, const Pen *pen)
{
    double length = vec2_distance(from, tip);
    if (length == 0)
        return tip;
    Vec2 back = vec2_scale(vec2_sub(from, tip), fmin((ARROW_LENGTH + pen->width) / length, 1));
    Vec2 base = vec2_add(tip, back), wing = vec2_scale(vec2_left(back), 0.35);
    Vec2 notch = vec2_mix(tip, base, 0.75);
    const Vec2 corners[] = {tip, vec2_add(base, wing), notch, vec2_sub(base, wing)};
    paint_polygon(painter, corners, 4, &(Pen){.colour = pen->colour, .opacity = pen->opacity});
    return notch;
}

static void paint_outline(Painter *painter, const Shape *shape, const Pen *pen)
{
    if (shape->kind == SHAPE_DISK || shape->kind == SHAPE_CIRCLE || shape->kind == SHAPE_ARC) {
        paint_arc(painter, paint_arc_of(shape, painter->page), pen);
        return;
    }
    size_t count = shape->vertex_count;
    if (count < 2)
        return;
    Vec2 end = vertex_place(painter, shape, count - 1);
    if (shape->kind == SHAPE_ARROW)
        end = paint_arrowhead(painter, vertex_place(painter, shape, count - 2), end, pen);
    path_begin(&painter->builder, shape->kind == SHAPE_AREA);
    for (size_t i = 0; i < count; i++)
        path_add(&painter->builder, i + 1 < count ? vertex_place(painter, shape, i) : end,
                 painter->scene->vertices[shape->first_vertex + i].starts_ring);
    paint_path(painter, pen);
}

static double opacity_of(const Shape *shape)
{
    return shape->far ? FAR_OPACITY : 1;
}

static void paint_tint(Painter *painter, const Shape *shape)
{
    Style style = style_of(shape);
    if ((shape->kind == SHAPE_DISK || shape->kind == SHAPE_AREA) && style.tint > 0)
        paint_outline(painter, shape,
                      &(Pen){.colour = style.colour, .opacity = style.tint * opacity_of(shape)});
}

static void paint_line(Painter *painter, const Shape *shape)
{
    Style style = style_of(shape);
    if (shape->kind == SHAPE_DOT || shape->kind == SHAPE_TEXT)
        return;
    /* A tiny disk would be all outline. */
    if (shape->kind == SHAPE_DISK || shape->kind == SHAPE_CIRCLE)
        style.width *= fmin(fmax(shape->radius * painter->page->scale / 16, 0.15), 1);
    paint_outline(painter, shape,
                  &(Pen){style.colour, opacity_of(shape), style.width, style.dash, style.gap});
}

static void paint_cross(Painter *painter, Vec2 at, Vec2 arm, const Pen *pen)
{
    path_begin(&painter->builder, false);
    for (int i = 0; i < 2; i++, arm = vec2_left(arm)) {
        path_add(&painter->builder, vec2_sub(at, arm), true);
        path_add(&painter->builder, vec2_add(at, arm), false);
    }
    paint_path(painter, pen);
}

static void paint_marker(Painter *painter, const Shape *shape)
{
    if (shape->kind != SHAPE_DOT)
        return;
    Style style = style_of(shape);
    Vec2 at = page_place(painter->page, shape->at);
    double scale = shape->role == ROLE_PENDING ? 1 : painter->marker_scale;
    double r = style.marker_radius * scale;
    Pen fill = {.colour = style.colour, .opacity = opacity_of(shape)}, line = fill;
    line.width = 0.8 * scale;
    switch (style.marker) {
    case MARKER_SOLID: paint_circle(painter, at, r, &fill); break;
    case MARKER_PLUS: paint_cross(painter, at, (Vec2){r, 0}, &line); break;
    case MARKER_CROSS: paint_cross(painter, at, vec2_polar(r, M_PI_4), &line); break;
    case MARKER_DIAMOND: {
        const Vec2 corners[] = {
            {at.x + r, at.y}, {at.x, at.y + r}, {at.x - r, at.y}, {at.x, at.y - r}};
        paint_polygon(painter, corners, 4, &fill);
        break;
    }
    case MARKER_HOLLOW:
        paint_circle(painter, at, r, &(Pen){.colour = COLOUR_WHITE, .opacity = 1});
        paint_circle(painter, at, r, &line);
        break;
    case MARKER_RINGED:
        paint_circle(painter, at, r / 2, &fill);
        paint_circle(painter, at, r, &line);
        break;
    }
}

/* In a crowd the markers shrink, or they would hide all else. */
static double marker_scale(const Scene *scene, const Page *page)
{
    double markers = 1;
    for (size_t i = 0; i < scene->shape_count; i++)
        markers += scene->shapes[i].kind == SHAPE_DOT && scene->shapes[i].role != ROLE_GRID &&
                   page_shows(page, page_place(page, scene->shapes[i].at), 0);
    return fmin(fmax(pow(100 / markers, 0.33), 0.1), 1);
}

void paint_scene(const Scene *scene, const Page *page, const Device *device, void *target)
{
    static void (*const layers[])(Painter *, const Shape *) = {paint_tint, paint_line,
                                                               paint_marker};
    Painter painter = {scene, page, device, target, marker_scale(scene, page), {.page = page}};
    for (size_t layer = 0; layer < COUNT_OF(layers); layer++)
        for (Role role = 0; role < ROLE_COUNT; role++)
            for (size_t i = 0; i < scene->shape_count; i++)
                if (scene->shapes[i].role == role)
                    layers[layer](&painter, &scene->shapes[i]);
    path_builder_free(&painter.builder);
}
