#include "tui/draw/render.h"

#include "tui/draw/labels.h"
#include "tui/draw/look.h"

/* Once points have fewer cells each than this, they are drawn as single dots. */
enum { CELLS_A_MARKER = 12 };

typedef struct {
    Canvas canvas;
    const Viewport *view;
    const Scene *scene;
    bool crowded;
} Renderer;

static bool is_crowded(const Renderer *renderer)
{
    int visible = 0;
    for (size_t i = 0; i < renderer->scene->shape_count; i++) {
        const Shape *shape = &renderer->scene->shapes[i];
        Vec2 at = viewport_to_cells(renderer->view, shape->at);
        visible += shape->role == ROLE_POINT && canvas_cell(&renderer->canvas, at.x, at.y);
        if (visible * CELLS_A_MARKER > renderer->canvas.columns * renderer->canvas.rows)
            return true;
    }
    return false;
}

static void draw_dot(Renderer *renderer, const Shape *shape, const Brush *brush)
{
    Vec2 at = viewport_to_cells(renderer->view, shape->at);
    if (renderer->crowded && shape->role == ROLE_POINT && !shape->label[0])
        canvas_speck(&renderer->canvas, brush, at);
    else
        canvas_glyph(&renderer->canvas, brush, at,
                     look_marker(shape->role, shape->far, renderer->canvas.ascii));
}

static void draw_round(Renderer *renderer, const Shape *shape, const Brush *brush)
{
    Vec2 centre = viewport_to_cells(renderer->view, shape->at);
    double radius = shape->radius * renderer->view->scale;
    if (centre.x + radius < 0 || centre.x - radius > renderer->canvas.columns)
        return;
    if (shape->kind == SHAPE_DISK)
        canvas_fill_disk(&renderer->canvas, look_tint(shape), centre, radius);
    canvas_arc(&renderer->canvas, brush, centre, radius, shape->start,
               shape->kind == SHAPE_ARC ? shape->sweep : 2 * M_PI);
}

static Vec2 vertex_at(const Renderer *renderer, const Shape *shape, size_t i)
{
    return viewport_to_cells(renderer->view, renderer->scene->vertices[shape->first_vertex + i].at);
}

static void draw_arrow_head(Renderer *renderer, const Shape *shape, const Brush *brush)
{
    const Vertex *tip = &renderer->scene->vertices[shape->first_vertex + shape->vertex_count - 1];
    Vec2 along = vec2_sub(tip->at, tip[-1].at);
    long eighth = (lround(atan2(along.y, along.x) / (M_PI / 4)) + 8) % 8;
    canvas_glyph(&renderer->canvas, brush, viewport_to_cells(renderer->view, tip->at),
                 renderer->canvas.ascii ? (uint32_t) ">>^<<<v>"[eighth] : U"→↗↑↖←↙↓↘"[eighth]);
}

static void draw_path(Renderer *renderer, const Shape *shape, const Brush *brush)
{
    double travelled = 0;
    for (size_t i = 1; i < shape->vertex_count; i++)
        canvas_line(&renderer->canvas, brush, vertex_at(renderer, shape, i - 1),
                    vertex_at(renderer, shape, i), &travelled);
    if (shape->kind == SHAPE_ARROW && shape->vertex_count > 1)
        draw_arrow_head(renderer, shape, brush);
}

static void draw_area(Renderer *renderer, const Shape *shape, const Brush *brush)
{
    const Vertex *vertices = renderer->scene->vertices + shape->first_vertex;
    double travelled = 0, top = INFINITY, bottom = -INFINITY;
    size_t ring = 0;
    for (size_t i = 0; i < shape->vertex_count; i++) {
        if (vertices[i].starts_ring)
            ring = i;
        bool closes = i + 1 == shape->vertex_count || vertices[i + 1].starts_ring;
        Vec2 from = vertex_at(renderer, shape, i);
        Vec2 to = vertex_at(renderer, shape, closes ? ring : i + 1);
        canvas_add_edge(&renderer->canvas, from, to);
        canvas_line(&renderer->canvas, brush, from, to, &travelled);
        top = fmin(top, from.y);
        bottom = fmax(bottom, from.y);
    }
    canvas_fill_edges(&renderer->canvas, look_tint(shape), top, bottom);
}

static void draw_shape(Renderer *renderer, const Shape *shape)
{
    Brush brush = look_brush(shape);
    switch (shape->kind) {
    case SHAPE_DOT: draw_dot(renderer, shape, &brush); break;
    case SHAPE_DISK:
    case SHAPE_CIRCLE:
    case SHAPE_ARC: draw_round(renderer, shape, &brush); break;
    case SHAPE_PATH:
    case SHAPE_ARROW: draw_path(renderer, shape, &brush); break;
    case SHAPE_AREA: draw_area(renderer, shape, &brush); break;
    case SHAPE_TEXT: break;
    }
}

void render_scene(Frame *frame, const Viewport *view, const Scene *scene)
{
    Renderer renderer = {canvas_new(frame, view->rect), view, scene, false};
    renderer.crowded = is_crowded(&renderer);
    for (size_t i = 0; i < scene->shape_count; i++)
        draw_shape(&renderer, &scene->shapes[i]);
    labels_draw(&renderer.canvas, view, scene);
    canvas_draw(&renderer.canvas, frame, view->rect);
    canvas_free(&renderer.canvas);
}
