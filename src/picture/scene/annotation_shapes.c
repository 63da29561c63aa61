#include "picture/scene/annotation_shapes.h"

#include "base/array.h"
#include "base/text.h"
#include "picture/scene/contour.h"
#include "picture/scene/gaps.h"
#include "picture/scene/tiles.h"
#include "picture/space/cubic_lattice.h"
#include "picture/space/spheres.h"

enum { WEDGE_STEPS = 16, REACH_STEPS = 48, UNCOVERED_STEPS = 120 };
#define LABEL_ROOM 0.2
/* Half the length of the tick at each end of a measure. */
#define TICK 0.035
#define BRACKET_HEIGHT 0.6
#define BRACKET_RISE 0.15
/* As shares of the shorter arm of an angle. */
#define ARC_SIZE 0.3
#define SQUARE_SIZE 0.16
/* Tiles are drawn this far around their place, which is past the edge of any usual window. */
#define TILED_RADIUS 7.0
#define NEGLIGIBLE 1e-6

/* One annotation on its way into a scene. */
typedef struct {
    const SceneBuilder *builder;
    const Position *position;
    Role role;
    size_t shade;
    const Annotations *list; /* that it is in, or NULL */
} Pencil;

static Vec2 place(const Pencil *pencil, const Coord *point)
{
    return projection_of_point(pencil->builder->projection, point).at;
}

static Shape *add(const Pencil *pencil, ShapeKind kind, Vec2 at, const char *label)
{
    Shape *shape = scene_add(pencil->builder->scene, kind, pencil->role, at, label);
    shape->shade = pencil->shade;
    return shape;
}

static bool is_bobs(const Annotation *annotation)
{
    return annotation->colour && annotation->colour <= ANNOTATION_MOST_BALL_COLOURS;
}

static void draw_dot(const Pencil *pencil, const Annotation *dot)
{
    scene_builder_dot_or_shadow(pencil->builder, pencil->role, dot->at, dot->label);
}

static void draw_spot(const Pencil *pencil, const Annotation *spot)
{
    if (scene_builder_dot(pencil->builder, pencil->role, spot->at, spot->label))
        scene_builder_focus(pencil->builder, spot->at, LABEL_ROOM);
}

/* Drawn balls of one colour are choices for one ball of Bob's, so each of them must cover it. */
static bool drawn_ball_covers(const Annotations *list, const Space *space, const Coord *point)
{
    bool covers[ANNOTATION_MOST_BALL_COLOURS + 1] = {false}, misses[COUNT_OF(covers)] = {false};
    for (size_t i = 0; list && i < list->count; i++) {
        Annotation ball = annotations_get(list, i);
        if (ball.kind == ANNOTATION_DISK && is_bobs(&ball) && !ball.echo)
            (space_covers(space, ball.at, point) ? covers : misses)[ball.colour] = true;
    }
    for (size_t colour = 1; colour < COUNT_OF(covers); colour++)
        if (covers[colour] && !misses[colour])
            return true;
    return false;
}

/* Nothing for the point that she has just played, from which a candidate may differ by rounding. */
static void draw_candidate(const Pencil *pencil, const Annotation *candidate)
{
    const Position *position = pencil->position;
    if (position->point_count > 0 &&
        space_distance(position->space, candidate->at, position->last_point) < NEGLIGIBLE / 10)
        return;
    bool is_under_drawing = drawn_ball_covers(pencil->list, position->space, candidate->at);
    Role role = is_under_drawing || position_covers(position, candidate->at) ? ROLE_RULED_OUT
                                                                             : ROLE_CANDIDATE;
    draw_spot(&(Pencil){pencil->builder, position, .role = role}, candidate);
    if (candidate->label[0] && !is_under_drawing)
        gaps_offer_uncovered(pencil->builder, position, candidate->at, role, candidate->label);
}

static void draw_text(const Pencil *pencil, const Annotation *text)
{
    add(pencil, SHAPE_TEXT, place(pencil, text->at), text->label)->align = ALIGN_CENTRE;
}

static void draw_line(const Pencil *pencil, const Annotation *line)
{
    bool has_head = line->kind == ANNOTATION_ARROW || line->kind == ANNOTATION_POINTER;
    if (scene_builder_line(pencil->builder, has_head ? SHAPE_ARROW : SHAPE_PATH, pencil->role,
                           line->at, line->to, line->label) &&
        (line->kind == ANNOTATION_ARROW || line->kind == ANNOTATION_SEGMENT))
        scene_builder_focus(pencil->builder, line->to, LABEL_ROOM);
}

/* On the line, a length would be lost in the axis. It is a bracket above the intervals, and a
 * longer one stands higher. */
static void draw_bracket(const Pencil *pencil, double from, double to, const char *label)
{
    Scene *scene = pencil->builder->scene;
    double height = BRACKET_HEIGHT + BRACKET_RISE * fabs(to - from);
    Vec2 ends[] = {{from, height}, {to, height}};
    scene_add_line(scene, SHAPE_PATH, pencil->role, ends[0], ends[1], label)->heavy = true;
    for (int end = 0; end < 2; end++) {
        scene_add_line(scene, SHAPE_PATH, pencil->role, (Vec2){ends[end].x, 0}, ends[end], "");
        scene_focus_on(scene, ends[end], LABEL_ROOM);
    }
}

static void draw_measure(const Pencil *pencil, const Annotation *measure)
{
    const SceneBuilder *builder = pencil->builder;
    const Coord *ends[] = {measure->at, measure->to};
    Phrase length = length_phrase(space_distance(pencil->position->space, ends[0], ends[1]));
    const char *label = measure->label[0] ? measure->label : length.text;
    size_t first = builder->scene->shape_count;
    if (builder->projection->kind == PROJECTION_LINE) {
        draw_bracket(pencil, place(pencil, ends[0]).x, place(pencil, ends[1]).x, label);
        return;
    }
    if (!scene_builder_line(builder, SHAPE_PATH, pencil->role, ends[0], ends[1], label))
        return;
    /* It must stand out from axes and traces. A colour does that by itself. */
    for (size_t i = first; i < builder->scene->shape_count; i++)
        builder->scene->shapes[i].heavy = !measure->colour;
    Vec2 along = vec2_sub(place(pencil, ends[1]), place(pencil, ends[0]));
    Vec2 tick = vec2_left(vec2_polar(TICK, atan2(along.y, along.x)));
    for (int end = 0; end < 2; end++) {
        Vec2 at = place(pencil, ends[end]);
        scene_add_line(builder->scene, SHAPE_PATH, pencil->role, vec2_sub(at, tick),
                       vec2_add(at, tick), "");
        scene_builder_focus(builder, ends[end], LABEL_ROOM);
    }
}

static void draw_wedge(const Pencil *pencil, const Annotation *wedge)
{
    const Projection *projection = pencil->builder->projection;
    Scene *scene = pencil->builder->scene;
    double half = wedge->number * M_PI / 180;
    if (projection->globe_radius > 0 &&
        vec3_length(projection_place(projection, wedge->at)) < NEGLIGIBLE) {
        spheres_draw_cone(pencil->builder, wedge->to, half, pencil->shade, wedge->label);
        return;
    }
    Vec2 apex = place(pencil, wedge->at), axis = vec2_sub(place(pencil, wedge->to), apex);
    double length = vec2_length(axis), middle = atan2(axis.y, axis.x);
    add(pencil, SHAPE_AREA, vec2_add(apex, vec2_scale(axis, 0.6)), wedge->label)->role =
        is_bobs(wedge) ? ROLE_BALL : pencil->role;
    scene_add_vertex(scene, apex, true);
    for (int i = 0; i <= WEDGE_STEPS; i++) {
        double angle = middle + half * (2.0 * i / WEDGE_STEPS - 1);
        scene_add_vertex(scene, vec2_add(apex, vec2_polar(length, angle)), false);
    }
    for (int side = -1; side <= 1; side += 2)
        scene_add_line(scene, SHAPE_PATH, ROLE_CONSTRUCTION, apex,
                       vec2_add(apex, vec2_polar(length, middle + side * half)), "");
    scene_focus_on(scene, apex, length);
}

/* The centres form a disk or a half of one, and each side of that grows by a radius. */
static void draw_reach(const Pencil *pencil, const Annotation *reach)
{
    const Projection *projection = pencil->builder->projection;
    Scene *scene = pencil->builder->scene;
    Vec2 point = place(pencil, reach->at), side = vec2_sub(place(pencil, reach->to), point);
    bool is_half = vec2_length(side) > NEGLIGIBLE;
    double radius = coord_to_double(projection->space.radius),
           middle = is_half ? atan2(side.y, side.x) : -M_PI_2;
    if (projection->kind == PROJECTION_SPACE)
        return;
    add(pencil, SHAPE_AREA, vec2_add(point, vec2_polar(1.6 * radius, middle)), reach->label);
    for (int i = 0; i <= REACH_STEPS; i++) {
        double turn = M_PI * (2.0 * i / REACH_STEPS - 1),
               to_centre = is_half ? fmax(-M_PI_2, fmin(turn, M_PI_2)) : turn;
        Vec2 edge =
            vec2_add(vec2_polar(radius, middle + to_centre), vec2_polar(radius, middle + turn));
        scene_add_vertex(scene, vec2_add(point, edge), i == 0);
        scene_focus_on(scene, vec2_add(point, edge), 0);
    }
}

/* The point and the ball get the names and the colours that they have in the game, if any. */
static void magnify(const Pencil *pencil, const Annotation *gap)
{
    const Position *position = pencil->position;
    const Space *space = position->space;
    Phrase point = {""}, ball = {""};
    GapEnds ends = {gap->at, gap->to, pencil->role, .ball_role = ROLE_WITNESS};
    for (size_t i = 0; i < position->point_count; i++) {
        if (!space_same_point(space, position_point(position, i), ends.point))
            continue;
        point = text_numbered('p', i, "");
        ends.point_role =
            position->pending && i + 1 == position->point_count ? ROLE_PENDING : ROLE_POINT;
    }
    for (size_t i = 0; i < position->ball_count; i++) {
        if (!space_same_point(space, position_ball(position, i), ends.centre))
            continue;
        ball = text_numbered(space_ball_letter(space), i, "");
        ends.ball_role = ROLE_BALL;
        ends.shade = i;
    }
    ends.point_name = gap->label[0] ? gap->label : point.text;
    ends.ball_name = ball.text;
    gaps_insist(pencil->builder, &ends);
}

/* A small arc, or a small square at a right angle; or an arc as long as the first arm. */
static void draw_angle(const Pencil *pencil, const Annotation *angle)
{
    const Projection *projection = pencil->builder->projection;
    Scene *scene = pencil->builder->scene;
    bool is_arc = angle->kind == ANNOTATION_ARC;
    const Coord *points[] = {angle->at, angle->to, angle->third};
    for (int i = 0; i < 3; i++)
        if (!projection_shows(projection, projection_of_point(projection, points[i])))
            return;
    Vec3 corner = projection_place(projection, points[!is_arc]);
    Vec3 a = vec3_sub(projection_place(projection, points[is_arc]), corner),
         b = vec3_sub(projection_place(projection, points[2]), corner);
    Vec3 first = vec3_unit(a), across = vec3_across(b, first);
    double turn = atan2(vec3_length(across), vec3_dot(b, first));
    double shorter = fmin(vec3_length(a), vec3_length(b));
    if (!(shorter > NEGLIGIBLE))
        return;
    /* A straight angle goes anticlockwise. */
    across =
        vec3_unit_across(vec3_length(across) < NEGLIGIBLE ? (Vec3){-a.y, a.x, 0} : across, first);
    double radius = is_arc ? vec3_length(a) : ARC_SIZE * shorter, side = SQUARE_SIZE * shorter;
    Ring ring = {corner, vec3_scale(first, radius), vec3_scale(across, radius)};
    if (is_arc || fabs(turn - M_PI / 2) >= NEGLIGIBLE) {
        Sphere hider = is_arc ? projection_globe(projection) : (Sphere){0};
        curves_add_arc(scene, &(CurveStyle){pencil->role, .heavy = is_arc, .hider = hider}, ring, 0,
                       turn);
    } else {
        add(pencil, SHAPE_PATH, vec3_flat(corner), "");
        for (int i = 0; i < 3; i++) {
            Vec3 out = vec3_blend(first, i == 2 ? 0 : side, across, i == 0 ? 0 : side);
            scene_add_vertex(scene, vec3_flat(vec3_add(corner, out)), i == 0);
        }
    }
    if (angle->label[0])
        add(pencil, SHAPE_TEXT,
            vec2_mix(vec3_flat(corner), vec3_flat(ring_point(ring, turn / 2)), is_arc ? 1 : 1.5),
            angle->label);
}

static void draw_triangle(const Pencil *pencil, const Annotation *triangle)
{
    const Coord *corners[] = {triangle->at, triangle->to, triangle->third};
    Vec2 base = vec2_mix(place(pencil, corners[0]), place(pencil, corners[1]), 0.5);
    add(pencil, SHAPE_AREA, vec2_mix(base, place(pencil, corners[2]), 1.0 / 3), triangle->label);
    for (int i = 0; i < 3; i++) {
        scene_add_vertex(pencil->builder->scene, place(pencil, corners[i]), i == 0);
        scene_builder_focus(pencil->builder, corners[i], LABEL_ROOM);
    }
}

/* A sphere that spans only one dimension is two candidates. */
static void draw_sphere(const Pencil *pencil, const Annotation *sphere)
{
    const Space *space = pencil->position->space;
    double radius = annotation_radius(sphere, space), axis[MAX_DIM], offset[MAX_DIM];
    if (pencil->builder->projection->kind == PROJECTION_LAYERS) {
        Space ball = space_with_radius(space, coord_from_double(radius));
        layers_draw_ball(pencil->builder->scene, &pencil->builder->projection->layers, &ball,
                         pencil->role, pencil->shade, sphere->at, sphere->label);
        return;
    }
    bool is_pair =
        space_is_round(space) && spheres_draw(pencil->builder, pencil->position, sphere, axis);
    if (!space_is_round(space))
        scene_builder_sphere(pencil->builder, pencil->role, sphere->at, radius, sphere->label);
    for (int side = -1; is_pair && side <= 1; side += 2) {
        Coord end[MAX_DIM];
        for (int i = 0; i < space->dim; i++)
            offset[i] = side * radius * axis[i];
        space_shift(space, sphere->at, offset, end);
        draw_candidate(pencil, &(Annotation){.at = end});
    }
    if (sphere->kind == ANNOTATION_CIRCLE || sphere->kind == ANNOTATION_GLOBE)
        scene_builder_focus(pencil->builder, sphere->at, radius);
    else if (pencil->builder->projection->kind != PROJECTION_SPACE)
        scene_builder_focus(pencil->builder, sphere->at, radius + LABEL_ROOM);
}

static void draw_weight(const Pencil *pencil, const Annotation *weight)
{
    add(pencil, SHAPE_DISK, place(pencil, weight->at), weight->label)->radius = weight->number;
    scene_builder_focus(pencil->builder, weight->at, weight->number + LABEL_ROOM);
}

static void make_room(const Pencil *pencil, const Annotation *room)
{
    scene_builder_focus(pencil->builder, room->at, room->number);
}

typedef struct {
    const Pencil *pencil;
    const Annotation *disk;
    Vec2 centre;
} Uncovered;

static bool is_uncovered(const void *context, Vec2 at)
{
    const Uncovered *part = context;
    Coord point[MAX_DIM];
    Vec2 offset = vec2_sub(at, part->centre);
    if (space_norm(part->pencil->position->space)->length((double[]){offset.x, offset.y}, 2) >
        part->disk->number)
        return false;
    projection_shift(part->pencil->builder->projection, part->disk->at, offset, point);
    const Annotations *list = part->pencil->list;
    for (size_t i = 0; list && i < list->count; i++) {
        AnnotationKind kind = list->items[i].annotation.kind;
        if (kind != ANNOTATION_WITHIN && kind != ANNOTATION_BEYOND)
            continue;
        Annotation limit = annotations_get(list, i);
        double distance = space_distance(part->pencil->position->space, limit.at, point);
        if ((distance <= limit.number) != (kind == ANNOTATION_WITHIN))
            return false;
    }
    return !position_covers(part->pencil->position, point);
}

static void draw_uncovered(const Pencil *pencil, const Annotation *disk)
{
    Uncovered part = {pencil, disk, place(pencil, disk->at)};
    Region region = {is_uncovered, &part, box_around(part.centre, disk->number), UNCOVERED_STEPS};
    contour_add(pencil->builder->scene, pencil->role, &region, disk->label);
    make_room(pencil, disk);
}

static void draw_disk(const Pencil *pencil, const Annotation *disk)
{
    scene_builder_ball(pencil->builder, is_bobs(disk) ? ROLE_BALL : pencil->role, pencil->shade,
                       disk->at, disk->label);
    if (disk->kind == ANNOTATION_DISK && pencil->builder->projection->globe_radius == 0)
        scene_builder_focus(pencil->builder, disk->at, 1.1);
}

static void draw_cube_or_cross(const Pencil *pencil, const Annotation *shape)
{
    const SceneBuilder *builder = pencil->builder;
    if (builder->projection->kind == PROJECTION_SECTION)
        return;
    cubic_lattice_draw_shape(builder->scene, builder->projection,
                             is_bobs(shape) ? ROLE_BALL : pencil->role, pencil->shade, shape->at,
                             1);
    scene_add(builder->scene, SHAPE_TEXT, ROLE_MEASURE, place(pencil, shape->at), shape->label);
}

static void draw_tiles(const Pencil *pencil, const Annotation *tiles)
{
    tiles_draw(pencil->builder, box_around(place(pencil, tiles->at), TILED_RADIUS), tiles->tiling,
               pencil->role == ROLE_TILE_LIT ? tiles->at : NULL);
}

static const struct {
    void (*draw)(const Pencil *pencil, const Annotation *annotation);
    Role role;
    double room; /* around `at`, beyond what `draw` asks for */
} kinds[] = {
    [ANNOTATION_SPOT] = {draw_spot, ROLE_CONSTRUCTION, 0},
    [ANNOTATION_CANDIDATE] = {draw_candidate, ROLE_CANDIDATE, 0},
    [ANNOTATION_OPTION] = {draw_dot, ROLE_CANDIDATE, LABEL_ROOM},
    [ANNOTATION_RULED_OUT] = {draw_dot, ROLE_RULED_OUT, LABEL_ROOM},
    [ANNOTATION_SOLUTION] = {draw_dot, ROLE_WITNESS, LABEL_ROOM},
    [ANNOTATION_POINT] = {draw_dot, ROLE_FREE, LABEL_ROOM},
    [ANNOTATION_MISSED] = {draw_dot, ROLE_PENDING, LABEL_ROOM},
    [ANNOTATION_TEXT] = {draw_text, ROLE_MEASURE, LABEL_ROOM},
    [ANNOTATION_SEGMENT] = {draw_line, ROLE_CONSTRUCTION, 0},
    [ANNOTATION_ARROW] = {draw_line, ROLE_CONSTRUCTION, 0},
    [ANNOTATION_POINTER] = {draw_line, ROLE_CONSTRUCTION, 0},
    [ANNOTATION_MEASURE] = {draw_measure, ROLE_MEASURE, 0},
    [ANNOTATION_FAULT] = {draw_line, ROLE_ILLEGAL, LABEL_ROOM},
    [ANNOTATION_TILE_EDGE] = {draw_line, ROLE_TILE, 0},
    [ANNOTATION_WEDGE] = {draw_wedge, ROLE_CASE, 0},
    [ANNOTATION_REACH] = {draw_reach, ROLE_BALL, 0},
    [ANNOTATION_MAGNIFY] = {magnify, ROLE_CANDIDATE, 0},
    [ANNOTATION_ANGLE] = {draw_angle, ROLE_MEASURE, 0},
    [ANNOTATION_ARC] = {draw_angle, ROLE_CONSTRUCTION, 0},
    [ANNOTATION_TRIANGLE] = {draw_triangle, ROLE_CASE, 0},
    [ANNOTATION_CIRCLE] = {draw_sphere, ROLE_CONSTRUCTION, 0},
    [ANNOTATION_GLOBE] = {draw_sphere, ROLE_CONSTRUCTION, 0},
    [ANNOTATION_SPHERE] = {draw_sphere, ROLE_CONSTRUCTION, 0},
    [ANNOTATION_HALF] = {draw_sphere, ROLE_FREE, 0},
    [ANNOTATION_RING] = {draw_sphere, ROLE_FREE, 0},
    [ANNOTATION_WEIGHT] = {draw_weight, ROLE_SERIES, 0},
    [ANNOTATION_UNCOVERED] = {draw_uncovered, ROLE_OPEN, 0},
    [ANNOTATION_WITHIN] = {NULL, ROLE_GRID, 0},
    [ANNOTATION_BEYOND] = {NULL, ROLE_GRID, 0},
    [ANNOTATION_ZOOM] = {NULL, ROLE_GRID, 0},
    [ANNOTATION_ROOM] = {make_room, ROLE_GRID, 0},
    [ANNOTATION_DISK] = {draw_disk, ROLE_WITNESS, 0},
    [ANNOTATION_OPT_DISK] = {draw_disk, ROLE_WITNESS, 1},
    [ANNOTATION_WRONG_DISK] = {draw_disk, ROLE_ILLEGAL, 1},
    [ANNOTATION_SHAPE] = {draw_cube_or_cross, ROLE_OPEN, 0},
    [ANNOTATION_TILES] = {draw_tiles, ROLE_TILE, 2},
    [ANNOTATION_TILES_MET] = {draw_tiles, ROLE_TILE_LIT, 2},
};

/* Many tints would run together, so a trace keeps only the lines that face the viewer. On the line,
 * where those would run together too, each trace is a bar in a row of its own. */
static void fade(Scene *scene, size_t first, size_t echo, bool on_line)
{
    size_t kept = first;
    for (size_t i = first; i < scene->shape_count; i++) {
        Shape shape = scene->shapes[i];
        if (shape.far || shape.fill_only)
            continue;
        shape.trace = true;
        shape.kind = shape.kind == SHAPE_DISK ? SHAPE_CIRCLE : shape.kind;
        /* These roles have the same colours, and hide none of the game's own pieces. */
        shape.role = shape.role == ROLE_BALL        ? ROLE_SERIES
                     : shape.role == ROLE_CANDIDATE ? ROLE_CONSTRUCTION
                                                    : shape.role;
        if (on_line && shape.kind == SHAPE_AREA) {
            Vertex *ends = scene->vertices + shape.first_vertex;
            ends[0].at.y = ends[1].at.y = -(0.5 + 0.2 * (double)echo);
            scene_focus_on(scene, ends[0].at, LABEL_ROOM / 2);
            shape = (Shape){SHAPE_PATH, shape.role, shape.shade, .first_vertex = shape.first_vertex,
                            .vertex_count = 2};
        }
        scene->shapes[kept++] = shape;
    }
    scene->shape_count = kept;
}

static void draw(Pencil pencil, const Annotation *annotation)
{
    const SceneBuilder *builder = pencil.builder;
    Scene *scene = builder->scene;
    size_t first = scene->shape_count, colour = annotation->colour;
    pencil.role = kinds[annotation->kind].role;
    pencil.shade = is_bobs(annotation) ? colour - 1 : pencil.shade;
    if (kinds[annotation->kind].draw)
        kinds[annotation->kind].draw(&pencil, annotation);
    if (kinds[annotation->kind].room > 0)
        scene_builder_focus(builder, annotation->at, kinds[annotation->kind].room);
    for (size_t i = first; colour && i < scene->shape_count; i++) {
        Shape *shape = &scene->shapes[i];
        if (shape->role == ROLE_CONSTRUCTION || shape->role == ROLE_MEASURE) {
            shape->role = is_bobs(annotation)               ? ROLE_SERIES
                          : colour == ANNOTATION_COLOUR_OPT ? ROLE_WITNESS
                                                            : ROLE_FREE;
            shape->shade = pencil.shade;
        }
    }
    if (annotation->echo)
        fade(scene, first, annotation->echo, builder->projection->kind == PROJECTION_LINE);
}

void annotation_shapes_draw(const SceneBuilder *builder, const Position *position,
                            const Annotation *annotation)
{
    draw((Pencil){builder, .position = position}, annotation);
}

void annotation_shapes_draw_all(const SceneBuilder *builder, const Position *position,
                                const Annotations *list)
{
    for (size_t i = 0, wedges = 0; i < list->count; i++) {
        Annotation annotation = annotations_get(list, i);
        bool takes_tint = annotation.kind == ANNOTATION_WEDGE && !annotation.colour;
        draw((Pencil){builder, position, .shade = takes_tint ? wedges++ : 0, .list = list},
             &annotation);
    }
    if (!position->pending || builder->projection->globe_radius > 0 ||
        !drawn_ball_covers(list, position->space, position->last_point))
        return;
    for (size_t i = 0; i < builder->scene->shape_count; i++)
        if (builder->scene->shapes[i].role == ROLE_PENDING)
            builder->scene->shapes[i].role = ROLE_POINT;
}
