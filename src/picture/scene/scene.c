#include "picture/scene/scene.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "base/text.h"

void scene_reset(Scene *scene)
{
    scene->shape_count = scene->vertex_count = scene->gap_count = 0;
    scene->is_diagram = false;
    scene->focus = box_empty();
    scene->title[0] = scene->caption[0] = '\0';
}

void scene_free(Scene *scene)
{
    free(scene->shapes);
    free(scene->vertices);
    *scene = (Scene){0};
}

Shape *scene_add(Scene *scene, ShapeKind kind, Role role, Vec2 at, const char *label)
{
    MUST_RESERVE(scene->shapes, scene->shape_capacity, scene->shape_count + 1);
    Shape *shape = &scene->shapes[scene->shape_count++];
    *shape = (Shape){.kind = kind, .role = role, .at = at, .first_vertex = scene->vertex_count};
    if (label[0])
        text_copy(shape->label, sizeof shape->label, label);
    return shape;
}

Shape *scene_add_round(Scene *scene, ShapeKind kind, Role role, Vec2 centre, double radius,
                       const char *label)
{
    Shape *shape = scene_add(scene, kind, role, centre, label);
    shape->radius = radius;
    return shape;
}

Shape *scene_add_line(Scene *scene, ShapeKind kind, Role role, Vec2 from, Vec2 to,
                      const char *label)
{
    Vec2 label_at = kind == SHAPE_ARROW ? to : vec2_mix(from, to, 0.5);
    Shape *shape = scene_add(scene, kind, role, label_at, label);
    scene_add_vertex(scene, from, true);
    scene_add_vertex(scene, to, false);
    return shape;
}

void scene_add_vertex(Scene *scene, Vec2 at, bool starts_ring)
{
    MUST_RESERVE(scene->vertices, scene->vertex_capacity, scene->vertex_count + 1);
    scene->vertices[scene->vertex_count++] = (Vertex){at, starts_ring};
    scene->shapes[scene->shape_count - 1].vertex_count++;
}

void scene_append(Scene *scene, const Scene *other)
{
    for (size_t i = 0; i < other->shape_count; i++) {
        const Shape *original = &other->shapes[i];
        Shape *copy = scene_add(scene, original->kind, original->role, original->at, "");
        *copy = *original;
        copy->first_vertex = scene->vertex_count;
        copy->vertex_count = 0;
        for (size_t v = 0; v < original->vertex_count; v++) {
            Vertex vertex = other->vertices[original->first_vertex + v];
            scene_add_vertex(scene, vertex.at, vertex.starts_ring);
        }
    }
}

void scene_focus_on(Scene *scene, Vec2 centre, double radius)
{
    scene->focus = box_union(scene->focus, box_around(centre, radius));
}

double rings_clearance(const Vertex *vertices, size_t count, Vec2 at)
{
    double least = INFINITY;
    bool inside = false;
    for (size_t i = 0, first = 0; i < count; i++) {
        first = vertices[i].starts_ring ? i : first;
        size_t next = i + 1 < count && !vertices[i + 1].starts_ring ? i + 1 : first;
        Vec2 from = vec2_sub(vertices[i].at, at), to = vec2_sub(vertices[next].at, at);
        Vec2 along = vec2_sub(to, from);
        double share = -vec2_dot(from, along) / vec2_dot(along, along);
        Vec2 nearest = vec2_mix(from, to, share > 0 ? (share < 1 ? share : 1) : 0);
        least = vec2_dot(nearest, nearest) < least ? vec2_dot(nearest, nearest) : least;
        inside ^= (from.y > 0) != (to.y > 0) && from.x - from.y / along.y * along.x > 0;
    }
    return inside ? -sqrt(least) : sqrt(least);
}

Box box_empty(void)
{
    return (Box){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
}

bool box_is_empty(Box box)
{
    return box.low.x > box.high.x;
}

Box box_around(Vec2 centre, double radius)
{
    return (Box){{centre.x - radius, centre.y - radius}, {centre.x + radius, centre.y + radius}};
}

Box box_union(Box a, Box b)
{
    return (Box){{fmin(a.low.x, b.low.x), fmin(a.low.y, b.low.y)},
                 {fmax(a.high.x, b.high.x), fmax(a.high.y, b.high.y)}};
}

Box box_grown(Box box, double margin)
{
    return box_union(box_around(box.low, margin), box_around(box.high, margin));
}

bool box_contains(Box box, Vec2 at)
{
    return at.x >= box.low.x && at.x <= box.high.x && at.y >= box.low.y && at.y <= box.high.y;
}

Vec2 box_clamp(Box box, Vec2 at)
{
    return (Vec2){fmin(fmax(at.x, box.low.x), box.high.x), fmin(fmax(at.y, box.low.y), box.high.y)};
}

double box_distance(Box box, Vec2 at)
{
    return vec2_length((Vec2){fmax(fmax(box.low.x - at.x, at.x - box.high.x), 0),
                              fmax(fmax(box.low.y - at.y, at.y - box.high.y), 0)});
}
