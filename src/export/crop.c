#include "export/crop.h"

static Box extent_of(const Scene *scene, const Shape *shape)
{
    Box extent = box_around(shape->at, shape->radius);
    for (size_t i = 0; i < shape->vertex_count; i++)
        extent = box_union(extent, box_around(scene->vertices[shape->first_vertex + i].at, 0));
    return extent;
}

Box crop_view(const Scene *scene, Box view)
{
    Box drawn = box_empty();
    for (size_t i = 0; i < scene->shape_count; i++)
        drawn = box_union(drawn, extent_of(scene, &scene->shapes[i]));
    Box both = {{fmax(view.low.x, drawn.low.x), fmax(view.low.y, drawn.low.y)},
                {fmin(view.high.x, drawn.high.x), fmin(view.high.y, drawn.high.y)}};
    return both.low.x <= both.high.x && both.low.y <= both.high.y ? both : view;
}
