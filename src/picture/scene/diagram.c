#include "picture/scene/diagram.h"

#include <stdarg.h>
#include <stdio.h>

void diagram_start(Scene *scene)
{
    scene->shape_count = scene->vertex_count = scene->gap_count = 0;
    scene->is_diagram = true;
    scene->focus =
        (Box){diagram_place(0, DIAGRAM_ROWS - 0.5), diagram_place(DIAGRAM_COLUMNS, -0.5)};
}

Shape *diagram_text(Scene *scene, Role role, Align align, Vec2 at, const char *format, ...)
{
    char text[2 * LABEL_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    Shape *shape = scene_add(scene, SHAPE_TEXT, role, at, text);
    shape->align = align;
    return shape;
}

Shape *diagram_box(Scene *scene, Role role, Vec2 corner, Vec2 opposite)
{
    Shape *box = scene_add(scene, SHAPE_AREA, role, corner, "");
    box->fill_only = true;
    scene_add_vertex(scene, corner, true);
    scene_add_vertex(scene, (Vec2){opposite.x, corner.y}, false);
    scene_add_vertex(scene, opposite, false);
    scene_add_vertex(scene, (Vec2){corner.x, opposite.y}, false);
    return box;
}
