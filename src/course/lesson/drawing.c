#include "course/lesson/drawing.h"

#include "base/text.h"
#include "picture/scene/angles.h"
#include "picture/scene/construction.h"
#include "picture/scene/contour.h"
#include "picture/scene/gaps.h"
#include "picture/space/cubic_lattice.h"
#include "picture/space/globe_construction.h"

enum { WEDGE_STEPS = 16, UNCOVERED_STEPS = 120 };
#define LABEL_ROOM 0.2
/* Half the length of the tick at each end of a measure. */
#define TICK 0.035
#define SAME_PLACE 1e-6

static Vec2 place(const SceneBuilder *builder, const Drawing *drawing, int point)
{
    return projection_of_point(builder->projection, drawing->points[point]).at;
}

static void draw_wedge(const SceneBuilder *builder, const Drawing *wedge, size_t shade)
{
    if (builder->projection->globe_radius > 0 &&
        vec3_length(projection_place(builder->projection, wedge->points[0])) < SAME_PLACE) {
        globe_construction_draw_cone(builder, wedge->points[1], wedge->number * M_PI / 180, shade,
                                     wedge->label);
        return;
    }
    Vec2 apex = place(builder, wedge, 0), axis = vec2_sub(place(builder, wedge, 1), apex);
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

static void draw_mark(const SceneBuilder *builder, const Position *position, const Drawing *drawing,
                      MarkKind kind)
{
    Mark mark = {.kind = kind};
    text_copy(mark.label, sizeof mark.label, drawing->label);
    space_copy_point(position->space, drawing->points[0], mark.at);
    space_copy_point(position->space, drawing->points[1], mark.to);
    construction_draw_mark(builder, position, &mark);
}

/* On the globe itself there is only its name to add. */
static void draw_sphere(const SceneBuilder *builder, const Position *position,
                        const Drawing *drawing)
{
    const Coord *centre = drawing->points[0];
    if (builder->projection->kind == PROJECTION_SPACE) {
        Drawing sphere = *drawing;
        space_shift(position->space, centre, (double[]){drawing->number, 0, 0}, sphere.points[1]);
        if (drawing->number > 0)
            draw_mark(builder, position, &sphere, MARK_SPHERE);
    } else if (drawing->kind == DRAW_GLOBE) {
        construction_draw_circle(builder, position, centre, drawing->number, drawing->label);
    } else {
        scene_builder_sphere(builder, ROLE_CONSTRUCTION, centre, drawing->number, drawing->label);
    }
    scene_builder_focus(builder, centre, drawing->number);
}

static void draw_measure(const SceneBuilder *builder, const Space *space, const Drawing *measure)
{
    Phrase length = length_phrase(space_distance(space, measure->points[0], measure->points[1]));
    if (!scene_builder_line(builder, SHAPE_PATH, ROLE_MEASURE, measure->points[0],
                            measure->points[1], measure->label[0] ? measure->label : length.text))
        return;
    Vec2 along = vec2_sub(place(builder, measure, 1), place(builder, measure, 0));
    Vec2 tick = vec2_left(vec2_polar(TICK, atan2(along.y, along.x)));
    for (int end = 0; end < 2; end++) {
        Vec2 at = place(builder, measure, end);
        scene_add_line(builder->scene, SHAPE_PATH, ROLE_MEASURE, vec2_sub(at, tick),
                       vec2_add(at, tick), "");
        scene_builder_focus(builder, measure->points[end], LABEL_ROOM);
    }
}

static void draw_triangle(const SceneBuilder *builder, const Drawing *triangle)
{
    Vec2 middle = vec2_mix(vec2_mix(place(builder, triangle, 0), place(builder, triangle, 1), 0.5),
                           place(builder, triangle, 2), 1.0 / 3);
    scene_add(builder->scene, SHAPE_AREA, ROLE_CASE, middle, triangle->label)->shade =
        triangle->colour ? triangle->colour - 1 : 0;
    for (int i = 0; i < 3; i++) {
        scene_add_vertex(builder->scene, place(builder, triangle, i), i == 0);
        scene_builder_focus(builder, triangle->points[i], LABEL_ROOM);
    }
}

typedef struct {
    const Projection *projection;
    const Position *position;
    const Drawing *disk;
    Vec2 centre;
} Uncovered;

static bool is_uncovered(const void *context, Vec2 at)
{
    const Uncovered *part = context;
    Coord point[LESSON_MOST_DIM];
    if (vec2_distance(at, part->centre) > part->disk->number)
        return false;
    projection_shift(part->projection, part->disk->points[0], vec2_sub(at, part->centre), point);
    return !position_covers(part->position, point);
}

static void draw_uncovered(const SceneBuilder *builder, const Position *position,
                           const Drawing *disk)
{
    Uncovered part = {builder->projection, position, disk, place(builder, disk, 0)};
    Region region = {is_uncovered, &part, box_around(part.centre, disk->number), UNCOVERED_STEPS};
    contour_add(builder->scene, ROLE_OPEN, &region, disk->label);
    scene_builder_focus(builder, disk->points[0], disk->number);
}

/* The point and the ball get the names and the colours that they have in the game, if any. */
static void magnify(const SceneBuilder *builder, const Position *position, const Drawing *gap)
{
    const Space *space = position->space;
    Phrase point = {""}, ball = {""};
    GapEnds ends = {gap->points[0], gap->points[1], ROLE_CANDIDATE, .ball_role = ROLE_WITNESS};
    for (size_t i = 0; i < position->point_count; i++) {
        if (space_distance(space, position_point(position, i), ends.point) > 0)
            continue;
        point = text_numbered('p', i, "");
        ends.point_role =
            position->pending && i + 1 == position->point_count ? ROLE_PENDING : ROLE_POINT;
    }
    for (size_t i = 0; i < position->ball_count; i++) {
        if (space_distance(space, position_ball(position, i), ends.centre) > 0)
            continue;
        ball = text_numbered(space_ball_letter(space), i, "");
        ends.ball_role = ROLE_BALL;
        ends.shade = i;
    }
    ends.point_name = gap->label[0] ? gap->label : point.text;
    ends.ball_name = ball.text;
    gaps_insist(builder, &ends);
}

static void draw_plain(const Drawing *drawing, const SceneBuilder *builder,
                       const Position *position, size_t *wedges)
{
    const Coord *at = drawing->points[0], *second = drawing->points[1], *third = drawing->points[2];
    const char *label = drawing->label;
    size_t shade = drawing->colour ? drawing->colour - 1 : 0;
    switch (drawing->kind) {
    case DRAW_SPOT: draw_mark(builder, position, drawing, MARK_SPOT); break;
    case DRAW_CANDIDATE: draw_mark(builder, position, drawing, MARK_CANDIDATE); break;
    case DRAW_SEGMENT: draw_mark(builder, position, drawing, MARK_SEGMENT); break;
    case DRAW_ARROW: draw_mark(builder, position, drawing, MARK_ARROW); break;
    case DRAW_HALF: draw_mark(builder, position, drawing, MARK_HEMISPHERE); break;
    case DRAW_RING: draw_mark(builder, position, drawing, MARK_CIRCLE); break;
    case DRAW_CIRCLE:
    case DRAW_GLOBE: draw_sphere(builder, position, drawing); break;
    case DRAW_WEDGE: draw_wedge(builder, drawing, drawing->colour ? shade : (*wedges)++); break;
    case DRAW_ROOM: scene_builder_focus(builder, at, drawing->number); break;
    case DRAW_MEASURE: draw_measure(builder, position->space, drawing); break;
    case DRAW_ANGLE: angles_mark(builder, ROLE_MEASURE, at, second, third, label); break;
    case DRAW_ARC: angles_draw_arc(builder, ROLE_CONSTRUCTION, at, second, third, label); break;
    case DRAW_TRIANGLE: draw_triangle(builder, drawing); break;
    case DRAW_UNCOVERED: draw_uncovered(builder, position, drawing); break;
    case DRAW_MAGNIFY: magnify(builder, position, drawing); break;
    case DRAW_DISK:
        scene_builder_ball(builder, drawing->colour ? ROLE_BALL : ROLE_WITNESS, shade, at, label);
        if (builder->projection->globe_radius == 0)
            scene_builder_focus(builder, at, 1.1);
        break;
    case DRAW_TEXT:
        scene_add(builder->scene, SHAPE_TEXT, ROLE_MEASURE, place(builder, drawing, 0), label)
            ->align = ALIGN_CENTRE;
        scene_builder_focus(builder, at, LABEL_ROOM);
        break;
    case DRAW_WEIGHT:
        scene_add_round(builder->scene, SHAPE_DISK, ROLE_SERIES, place(builder, drawing, 0),
                        drawing->number, label)
            ->shade = shade;
        scene_builder_focus(builder, at, drawing->number + LABEL_ROOM);
        break;
    case DRAW_SHAPE:
        if (builder->projection->kind != PROJECTION_SPACE)
            break;
        cubic_lattice_draw_shape(builder->scene, builder->projection,
                                 drawing->colour ? ROLE_BALL : ROLE_OPEN, shade, at, 1);
        scene_add(builder->scene, SHAPE_TEXT, ROLE_MEASURE, place(builder, drawing, 0), label);
        break;
    }
}

void drawing_add(const Drawing *drawing, const SceneBuilder *builder, const Position *position,
                 size_t *wedges)
{
    Scene *scene = builder->scene;
    size_t first = scene->shape_count;
    draw_plain(drawing, builder, position, wedges);
    for (size_t i = first; drawing->colour && i < scene->shape_count; i++) {
        Shape *shape = &scene->shapes[i];
        if (shape->role == ROLE_CONSTRUCTION || shape->role == ROLE_MEASURE) {
            shape->role = ROLE_SERIES;
            shape->shade = drawing->colour - 1;
        }
    }
}
