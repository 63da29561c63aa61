#include "lesson/slide.h"

#include "base/text.h"
#include "scene/background.h"
#include "scene/marks.h"

enum { WEDGE_STEPS = 16 };

static void draw_wedge(const SceneBuilder *builder, const Drawing *wedge, size_t shade)
{
    Vec2 apex = projection_of_point(builder->projection, wedge->points[0]).at;
    Vec2 axis = vec2_sub(projection_of_point(builder->projection, wedge->points[1]).at, apex);
    double length = vec2_length(axis), half = wedge->number * M_PI / 180;
    scene_add(builder->scene, SHAPE_AREA, ROLE_CASE, vec2_add(apex, vec2_scale(axis, 0.6)),
              wedge->label)
        ->shade = shade;
    scene_add_vertex(builder->scene, apex, true);
    for (int i = 0; i <= WEDGE_STEPS; i++) {
        double angle = atan2(axis.y, axis.x) + half * (2.0 * i / WEDGE_STEPS - 1);
        scene_add_vertex(builder->scene, vec2_add(apex, vec2_polar(length, angle)), false);
    }
    for (int side = -1; side <= 1; side += 2)
        scene_add_line(builder->scene, SHAPE_PATH, ROLE_CONSTRUCTION, apex,
                       vec2_add(apex, vec2_polar(length, atan2(axis.y, axis.x) + side * half)), "");
    scene_focus_on(builder->scene, apex, length);
}

static void draw_as_mark(const SceneBuilder *builder, const Position *position,
                         const Drawing *drawing)
{
    static const MarkKind kinds[] = {
        [DRAW_SPOT] = MARK_SPOT,   [DRAW_CANDIDATE] = MARK_CANDIDATE, [DRAW_SEGMENT] = MARK_SEGMENT,
        [DRAW_ARROW] = MARK_ARROW, [DRAW_HALF] = MARK_HEMISPHERE,     [DRAW_RING] = MARK_CIRCLE,
    };
    Mark mark = {.kind = kinds[drawing->kind]};
    text_copy(mark.label, sizeof mark.label, drawing->label);
    space_copy_point(position->space, drawing->points[0], mark.at);
    space_copy_point(position->space, drawing->points[1], mark.to);
    marks_draw_one(builder, position, &mark);
}

static void draw(const SceneBuilder *builder, const Position *position, const Drawing *drawing,
                 size_t *wedges)
{
    const Coord *at = drawing->points[0];
    switch (drawing->kind) {
    case DRAW_WEDGE: draw_wedge(builder, drawing, (*wedges)++); break;
    case DRAW_ROOM: scene_builder_focus(builder, at, drawing->number); break;
    case DRAW_CIRCLE:
        scene_builder_sphere(builder, ROLE_CONSTRUCTION, at, drawing->number, drawing->label);
        scene_builder_focus(builder, at, drawing->number);
        break;
    case DRAW_DISK:
        scene_builder_ball(builder, ROLE_WITNESS, 0, at, drawing->label);
        scene_builder_focus(builder, at, 1.1);
        break;
    default: draw_as_mark(builder, position, drawing);
    }
}

void slide_draw(const Slide *slide, const SceneBuilder *builder, const Position *position)
{
    Position imagined =
        slide->ghost_kind == GHOST_TURN ? position_with_ball(position, slide->ghost) : *position;
    size_t wedges = 0;
    for (size_t i = 0; i < slide->drawing_count; i++)
        draw(builder, &imagined, &slide->drawings[i], &wedges);
    if (slide->ghost_kind == GHOST_PROBE) {
        /* Among tiles it stands for a disk of the offline cover. */
        scene_builder_ball(builder, slide->tiled ? ROLE_WITNESS : ROLE_GHOST, 0, slide->ghost, "");
        scene_builder_dot_or_shadow(builder, ROLE_GHOST, slide->ghost, "");
    }
}

void slide_draw_ground(const Slide *slide, const SceneBuilder *builder, Box window)
{
    if (slide->tiled)
        background_draw_tiles(builder, window, slide->tiling,
                              slide->ghost_kind == GHOST_PROBE ? slide->ghost : NULL);
}
