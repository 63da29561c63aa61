#include "support/shapes.h"

#include <string.h>

const Shape *shape_labelled(const Scene *scene, const char *label)
{
    for (size_t i = 0; i < scene->shape_count; i++)
        if (strcmp(scene->shapes[i].label, label) == 0)
            return &scene->shapes[i];
    return NULL;
}

size_t shapes_with_role(const Scene *scene, Role role)
{
    size_t count = 0;
    for (size_t i = 0; i < scene->shape_count; i++)
        count += scene->shapes[i].role == role;
    return count;
}

bool area_contains(const Scene *scene, const Shape *area, Vec2 at)
{
    bool inside = false;
    for (size_t i = 0, ring = 0; area && i < area->vertex_count; i++) {
        const Vertex *vertices = scene->vertices + area->first_vertex;
        ring = vertices[i].starts_ring ? i : ring;
        bool closes = i + 1 == area->vertex_count || vertices[i + 1].starts_ring;
        Vec2 a = vertices[i].at, b = vertices[closes ? ring : i + 1].at;
        if ((a.y > at.y) != (b.y > at.y))
            inside ^= at.x < a.x + (b.x - a.x) * (at.y - a.y) / (b.y - a.y);
    }
    return inside;
}
