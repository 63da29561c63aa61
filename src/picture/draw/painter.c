/* First the signs that keep their size at any scale, which are the markers of points and the heads
 * of arrows; then the layers of a picture. */
#include "picture/draw/painter.h"

#include "picture/draw/canvas.h"
#include "picture/draw/label_placement.h"
#include "picture/draw/magnifier.h"
#include "picture/draw/point_places.h"
#include "picture/draw/role_style.h"

#define ARROW_LENGTH 7.0
#define ROOM_A_MARKER 2000.0 /* in square points */
#define FEW 12               /* this many are never a crowd */
#define HALO 1.1
/* Below this scale a marker has no halo, and in cells it is a single dot. */
#define CROWDED 0.75

/* 1, or less where there are so many markers that they would hide all else. */
static double scale_of_markers(const Canvas *canvas, const Scene *scene)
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

/* The room that a marker takes. */
static Box marker_box(const Canvas *canvas, const RoleStyle *style, Vec2 at, double scale)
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
    Pen fill = style->marker_pen, line = fill, paper = {.ink = INK_PAPER, .opacity = fill.opacity};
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

static void draw_sign(Canvas *canvas, const RoleStyle *style, Vec2 at, double scale)
{
    Device *device = canvas->device;
    canvas->unnoted = true;
    if (device->symbol)
        device->symbol(device, scale > CROWDED ? style->symbol : (Symbol){0}, at,
                       &style->marker_pen);
    else
        draw_outlines(canvas, style, at, scale);
    canvas->unnoted = false;
    bool slight = style->marker_pen.ink == INK_FAINT || scale <= CROWDED;
    if (!style->moves)
        occupancy_add_box(&canvas->occupancy, marker_box(canvas, style, at, scale),
                          slight ? OCCUPIED_FAINTLY : OCCUPIED_BY_MARKER);
}

/* Returns where the shaft must end, so that it does not blunt the tip. */
static Vec2 draw_arrowhead(Canvas *canvas, Vec2 from, Vec2 tip, const Pen *pen)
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

#define TYPE_SIZE 12.0
#define MAGNIFIER_TYPE_SIZE 11.0
#define DIAGRAM_TYPE_SIZE 1.5 /* in its units */
#define CAP_OPACITY 0.52
#define PREVIEW_CAP_OPACITY 0.22

typedef struct {
    Canvas *canvas;
    const Scene *scene;
    double marker_scale;
    double globe_area, cap_area; /* in the picture; all the caps together */
    PointPlaces places;
    LabelList labels;
} Painter;

typedef void Layer(Painter *painter, const Shape *shape);

static Vec2 vertex_place(const Painter *painter, const Shape *shape, size_t i)
{
    return viewport_to_device(&painter->canvas->view,
                              painter->scene->vertices[shape->first_vertex + i].at);
}

static void draw_square(Canvas *canvas, Arc inscribed, const Pen *pen)
{
    Box box = box_around(inscribed.centre, inscribed.radius);
    Vec2 corners[] = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
    canvas_lines(canvas, corners, 4, true, pen);
}

static void draw_outline(Painter *painter, const Shape *shape, const Pen *pen)
{
    Canvas *canvas = painter->canvas;
    size_t count = shape->vertex_count;
    if (shape->square)
        draw_square(canvas, canvas_arc_of(canvas, shape), pen);
    else if (shape_is_round(shape))
        canvas_arc(canvas, canvas_arc_of(canvas, shape), pen);
    if (count < 2)
        return;
    Vec2 end = vertex_place(painter, shape, count - 1);
    if (shape->kind == SHAPE_ARROW)
        end = draw_arrowhead(canvas, vertex_place(painter, shape, count - 2), end, pen);
    path_builder_begin(&canvas->builder, shape->kind == SHAPE_AREA);
    for (size_t i = 0; i < count; i++)
        path_builder_add(&canvas->builder, i + 1 < count ? vertex_place(painter, shape, i) : end,
                         painter->scene->vertices[shape->first_vertex + i].starts_ring);
    canvas_path(canvas, pen);
}

static void draw_globe(Painter *painter, const Shape *shape)
{
    if (shape->kind != SHAPE_SPHERE)
        return;
    Pen tint = role_style_of(shape).tint;
    painter->globe_area += M_PI * shape->radius * shape->radius;
    draw_outline(painter, shape, &tint);
}

static bool is_cap(const Painter *painter, const Shape *shape, Role role)
{
    return painter->globe_area > 0 && shape->kind == SHAPE_AREA && shape->fill_only &&
           !shape->far && shape->role == role;
}

/* Caps hide the globe's colour, but not each other's. */
static void clear_cap(Painter *painter, const Shape *shape)
{
    if (!is_cap(painter, shape, ROLE_BALL))
        return;
    draw_outline(painter, shape, &(Pen){.ink = INK_PAPER, .opacity = 1});
    const Vertex *corners = painter->scene->vertices + shape->first_vertex;
    double twice_area = 0;
    for (size_t i = 1; i < shape->vertex_count; i++)
        twice_area += vec2_dot(vec2_left(vec2_sub(corners[i - 1].at, corners->at)),
                               vec2_sub(corners[i].at, corners->at));
    painter->cap_area += fabs(twice_area) / 2;
}

/* Caps that lie several deep are paler, or together they would be nearly black. */
static double cap_opacity(const Painter *painter)
{
    double depth = fmin(fmax(painter->cap_area / painter->globe_area, 1), 5);
    return 1 - pow(1 - CAP_OPACITY, 1 / depth);
}

static void draw_tint(Painter *painter, const Shape *shape)
{
    if (shape->kind != SHAPE_DISK && shape->kind != SHAPE_AREA)
        return;
    Pen tint = role_style_of(shape).tint;
    if (is_cap(painter, shape, ROLE_BALL))
        tint.opacity = cap_opacity(painter);
    /* In cells it would hide the colour of what it is about to cover. */
    if (is_cap(painter, shape, ROLE_PREVIEW) && !painter->canvas->device->symbol)
        tint.opacity = PREVIEW_CAP_OPACITY;
    if (tint.opacity > 0)
        draw_outline(painter, shape, &tint);
}

static void shade_globe(Painter *painter, const Shape *shape)
{
    Canvas *canvas = painter->canvas;
    if (shape->kind != SHAPE_SPHERE)
        return;
    Arc sphere = canvas_arc_of(canvas, shape);
    if (sphere.radius <= LARGEST_TRUE_RADIUS &&
        viewport_shows(&canvas->view, sphere.centre, sphere.radius))
        canvas->device->shade(canvas->device, sphere.centre, sphere.radius);
}

static void draw_line(Painter *painter, const Shape *shape)
{
    if (shape->kind == SHAPE_DOT || shape->kind == SHAPE_TEXT || shape->fill_only)
        return;
    /* In cells, these would be only stray dots. */
    bool hidden_rim =
        painter->globe_area > 0 && (shape->role == ROLE_BALL || shape->role == ROLE_PREVIEW);
    if (shape->far && painter->canvas->device->symbol && (hidden_rim || shape->role == ROLE_GRID))
        return;
    RoleStyle style = role_style_of(shape);
    /* Cells cannot make a line pale, so there the nameless rims of a sweep are grey. */
    if (shape->trace && shape_is_round(shape) && !shape->label[0] &&
        painter->canvas->device->symbol)
        style.line.ink = INK_FAINT;
    /* A tiny disk would be all outline. */
    if (shape->kind == SHAPE_DISK || shape->kind == SHAPE_CIRCLE)
        style.line.width *= fmin(fmax(shape->radius * painter->canvas->view.scale / 30, 0.15), 1);
    painter->canvas->unnoted = style.moves;
    draw_outline(painter, shape, &style.line);
    painter->canvas->unnoted = false;
}

static void draw_light_line(Painter *painter, const Shape *shape)
{
    if (!shape->heavy)
        draw_line(painter, shape);
}

static void draw_heavy_line(Painter *painter, const Shape *shape)
{
    if (shape->heavy)
        draw_line(painter, shape);
}

static void correct_tint(Canvas *canvas, PointPlace place)
{
    double radius = canvas->device->cell.x / 2;
    if (place.needs_paper)
        canvas_circle(canvas, place.at, radius, &(Pen){.ink = INK_PAPER, .opacity = 1});
    if (place.needs_tint) {
        Pen tint = role_style_of(place.needs_tint).tint;
        canvas_circle(canvas, place.at, radius, &tint);
    }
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
        PointPlace place = point_places_of(&painter->places, shape);
        anchor = marker_box(canvas, &style, place.at, scale);
        if (canvas->device->symbol)
            correct_tint(canvas, place);
        draw_sign(canvas, &style, place.at, scale);
    }
    LabelRequest request = {shape, anchor,
                            .is_on_segment = shape->kind == SHAPE_PATH && shape->vertex_count == 2};
    if (request.is_on_segment) {
        /* Behind the globe a line comes in pieces. The last has the label, at the line's middle. */
        request.ends[1] = vertex_place(painter, shape, 1);
        request.ends[0] = vec2_mix(request.ends[1], at, 2);
    }
    if (shape->kind == SHAPE_TEXT && shape->align != ALIGN_NEAR)
        label_placement_draw_fixed(&painter->labels, canvas, shape);
    else if (shape->label[0])
        label_placement_add(&painter->labels, request);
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

/* All but the labels. */
static void draw_shapes(Painter *painter, Canvas *canvas, const Scene *scene)
{
    *painter = (Painter){
        .canvas = canvas, .scene = scene, .marker_scale = scale_of_markers(canvas, scene)};
    painter->labels.type_size =
        scene->is_diagram ? DIAGRAM_TYPE_SIZE * canvas->view.scale : TYPE_SIZE;
    painter->labels.type_size = fmin(painter->labels.type_size, 1.25 * TYPE_SIZE);
    point_places_find(&painter->places, canvas, scene);
    for (size_t i = 0; i < scene->shape_count; i++)
        draw_globe(painter, &scene->shapes[i]);
    for (size_t i = 0; i < scene->shape_count; i++)
        clear_cap(painter, &scene->shapes[i]);
    /* Where a device cannot blend, the last tint shows: a region says more than a ball. */
    draw_layer(painter, draw_tint, false);
    for (size_t i = 0; i < scene->shape_count; i++)
        shade_globe(painter, &scene->shapes[i]);
    draw_layer(painter, draw_light_line, true);
    draw_layer(painter, draw_heavy_line, true);
    draw_layer(painter, draw_marker, true);
}

static void draw_magnifier(Canvas *canvas, const Scene *scene, const Gap *gap)
{
    Scene inset = {0};
    Viewport view;
    if (!magnifier_open(canvas, scene, gap, &inset, &view))
        return;
    Canvas within = canvas_new(canvas->device, &view);
    Painter painter;
    draw_shapes(&painter, &within, &inset);
    magnifier_confine_labels(&within);
    painter.labels.type_size = MAGNIFIER_TYPE_SIZE;
    label_placement_draw(&painter.labels, &within);
    canvas_free(&within);
    scene_free(&inset);
}

void painter_draw(Device *device, const Scene *scene, const Viewport *view)
{
    Canvas canvas = canvas_new(device, view);
    Painter painter;
    if (device->clip)
        device->clip(device, &view->box);
    draw_shapes(&painter, &canvas, scene);
    for (size_t i = 0; i < scene->gap_count; i++)
        draw_magnifier(&canvas, scene, &scene->gaps[i]);
    label_placement_draw(&painter.labels, &canvas);
    if (device->clip)
        device->clip(device, NULL);
    canvas_free(&canvas);
}
