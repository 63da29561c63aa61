#include "picture/scene/scene_builder.h"

#include <stdlib.h>

#include "base/text.h"
#include "picture/scene/projection.h"
#include "picture/scene/scene.h"
#include "picture/space/cubic_lattice.h"
#include "picture/space/curves.h"

static Shape *add_outline(Scene *scene, ShapeKind kind, const CurveStyle *style, Sphere ball,
                          const char *label)
{
    Shape *shape =
        scene_add_round(scene, kind, style->role, vec3_flat(ball.centre), ball.radius, label);
    shape->shade = style->shade;
    return shape;
}

static void draw_on_globe(Scene *scene, const Projection *projection, CurveStyle *style,
                          Sphere ball, const char *label)
{
    style->hider = projection_globe(projection);
    Cap cap = cap_of_ball(projection->globe_radius, ball);
    if (cap_draw(scene, style, cap, label) || style->only_seen)
        return;
    /* A ball that has been paid for must be somewhere in the picture. */
    bool inside = vec3_length(ball.centre) < projection->globe_radius;
    char where[LABEL_SIZE] = "";
    if (label[0])
        text_append(where, sizeof where, "%s, %s", label,
                    cap.cosine < 1 ? "behind"
                    : inside       ? "inside"
                                   : "outside");
    Shape *shape =
        cap.cosine >= 1
            ? add_outline(scene, SHAPE_CIRCLE, style, ball, where)
            : scene_add(scene, SHAPE_TEXT, style->role,
                        vec2_scale(vec3_flat(cap.axis), projection->globe_radius), where);
    shape->shade = style->shade;
    shape->far = true;
}

/* A point in front of a ball or behind it would look covered. So such a ball is tinted only where
 * the plane through that point cuts it. */
static void draw_glass(Scene *scene, const Projection *projection, CurveStyle *style, Sphere ball,
                       const char *label, bool misses_watched)
{
    Vec3 watched = vec3_sub(projection_place(projection, projection->watched), ball.centre);
    if (misses_watched && vec2_length(vec3_flat(watched)) <= ball.radius) {
        add_outline(scene, SHAPE_CIRCLE, style, ball, label)->far = true;
        if (fabs(watched.z) < ball.radius) {
            ball.radius = sqrt(ball.radius * ball.radius - watched.z * watched.z);
            add_outline(scene, SHAPE_DISK, style, ball, "");
        }
        return;
    }
    add_outline(scene, SHAPE_DISK, style, ball, label);
    if (style->only_seen)
        return;
    /* Its equator makes it look round. */
    Ring equator = ring_around(ball.centre, projection->upright, ball.radius);
    size_t first = scene->shape_count;
    style->only_seen = style->role != ROLE_WITNESS;
    style->role = style->role == ROLE_WITNESS ? ROLE_GRID : style->role;
    style->hider = ball;
    curves_add_arc(scene, style, equator, -M_PI, M_PI);
    for (size_t i = first; style->only_seen && i < scene->shape_count; i++)
        scene->shapes[i].far = true;
}

/* A cap on the globe, or, where there is no globe, a ball of glass. */
static void draw_in_space(Scene *scene, const Projection *projection, Role role, size_t shade,
                          const Coord *centre, const char *label)
{
    const Space *space = &projection->space;
    Sphere ball = {projection_place(projection, centre), coord_to_double(space->radius)};
    CurveStyle style = {role, shade,
                        .only_seen = role == ROLE_BALL && projection_is_crowded(projection)};
    if (space_is_lattice(space))
        cubic_lattice_draw_ball(scene, projection, role, shade, centre, label);
    else if (projection->globe_radius == 0)
        draw_glass(scene, projection, &style, ball, label,
                   projection->watching && role != ROLE_WITNESS &&
                       !space_covers(space, centre, projection->watched));
    else if (role == ROLE_WITNESS)
        add_outline(scene, SHAPE_CIRCLE, &style, ball, label);
    else
        draw_on_globe(scene, projection, &style, ball, label);
}

/* On the globe, a point that is not on the near side would seem to be under the caps there. */
static void fade_if_hidden(const Projection *projection, Shape *dot, Vec3 place)
{
    if (!sphere_hides(projection_globe(projection), place))
        return;
    double out = vec3_length(place) / projection->globe_radius;
    dot->far = dot->role != ROLE_PENDING || projection->ball_count > 0;
    if (!dot->label[0])
        return;
    bool uncovered = dot->role == ROLE_PENDING || dot->role == ROLE_REPLY;
    if (dot->role == ROLE_POINT && projection_is_crowded(projection))
        dot->label[0] = '\0';
    else if (out > 0.999)
        text_append(dot->label, sizeof dot->label, ", behind");
    else if (uncovered)
        text_append(dot->label, sizeof dot->label, out < 0.001 ? ", the centre" : ", inside");
}

static Shape *add_dot(const SceneBuilder *builder, Role role, Projected image, const char *label)
{
    Shape *dot = scene_add(builder->scene, SHAPE_DOT, role, image.at, label);
    dot->far = !projection_shows(builder->projection, image);
    if (builder->projection->kind == PROJECTION_SPACE)
        fade_if_hidden(builder->projection, dot, (Vec3){image.at.x, image.at.y, image.off});
    return dot;
}

Shape *scene_builder_dot(const SceneBuilder *builder, Role role, const Coord *point,
                         const char *label)
{
    Projected image = projection_of_point(builder->projection, point);
    return projection_shows(builder->projection, image) ? add_dot(builder, role, image, label)
                                                        : NULL;
}

Shape *scene_builder_dot_or_shadow(const SceneBuilder *builder, Role role, const Coord *point,
                                   const char *label)
{
    if (builder->projection->kind != PROJECTION_LAYERS)
        return add_dot(builder, role, projection_of_point(builder->projection, point), label);
    /* A place halfway between two layers is drawn in both. */
    if (llabs(point[2] % COORD_ONE) == COORD_ONE / 2)
        scene_builder_dot(builder, role, (Coord[]){point[0], point[1], point[2] - 1}, "");
    return scene_builder_dot(builder, role, point, label);
}

Shape *scene_builder_line(const SceneBuilder *builder, ShapeKind kind, Role role, const Coord *from,
                          const Coord *to, const char *label)
{
    Projected start = projection_of_point(builder->projection, from),
              end = projection_of_point(builder->projection, to);
    if (!projection_shows(builder->projection, start) ||
        !projection_shows(builder->projection, end))
        return NULL;
    if (builder->projection->globe_radius == 0)
        return scene_add_line(builder->scene, kind, role, start.at, end.at, label);
    Shape *line = curves_add_line(
        builder->scene, &(CurveStyle){role, .hider = projection_globe(builder->projection)},
        projection_place(builder->projection, from), projection_place(builder->projection, to));
    line->kind = kind;
    line->at = kind == SHAPE_ARROW ? end.at : vec2_mix(start.at, end.at, 0.5);
    text_copy(line->label, sizeof line->label, label);
    return line;
}

/* An interval is a flat box astride the line. Heights differ, so that overlapping ones can be told.
 */
static Shape *add_interval(const SceneBuilder *builder, Role role, size_t shade, double middle,
                           const char *label)
{
    double radius = coord_to_double(builder->projection->space.radius);
    double height = radius * (role == ROLE_BALL      ? 0.25 + 0.1 * (double)(shade % 2)
                              : role == ROLE_WITNESS ? 0.55
                                                     : 0.45);
    Shape *box = scene_add(builder->scene, SHAPE_AREA, role, (Vec2){middle, height * 0.7}, label);
    for (int corner = 0; corner < 4; corner++)
        scene_add_vertex(
            builder->scene,
            (Vec2){corner % 3 ? middle + radius : middle - radius, corner < 2 ? -height : height},
            corner == 0);
    return box;
}

static Shape *add_cut(const SceneBuilder *builder, ShapeKind kind, Role role, const Coord *point,
                      double radius, const char *label)
{
    Projected centre = projection_of_point(builder->projection, point);
    if (!space_is_round(&builder->projection->space)) {
        if (!projection_cuts_cube(builder->projection, point, coord_from_double(radius)))
            return NULL;
        Shape *square = scene_add_round(builder->scene, kind, role, centre.at, radius, label);
        square->square = true;
        return square;
    }
    double off = builder->projection->kind == PROJECTION_SECTION ? centre.off : 0;
    if (off >= radius)
        return NULL;
    return scene_add_round(builder->scene, kind, role, centre.at, sqrt(radius * radius - off * off),
                           label);
}

bool scene_builder_ball(const SceneBuilder *builder, Role role, size_t shade, const Coord *centre,
                        const char *label)
{
    if (builder->projection->kind == PROJECTION_SPACE ||
        builder->projection->kind == PROJECTION_LAYERS) {
        draw_in_space(builder->scene, builder->projection, role, shade, centre, label);
        return true;
    }
    Projected image = projection_of_point(builder->projection, centre);
    double radius = coord_to_double(builder->projection->space.radius);
    Shape *ball = builder->projection->kind == PROJECTION_LINE
                      ? add_interval(builder, role, shade, image.at.x, label)
                      : add_cut(builder, SHAPE_DISK, role, centre, radius, label);
    if (ball)
        ball->shade = shade;
    return ball != NULL;
}

Shape *scene_builder_sphere(const SceneBuilder *builder, Role role, const Coord *centre,
                            double radius, const char *label)
{
    if (builder->projection->kind == PROJECTION_LINE ||
        builder->projection->kind == PROJECTION_LAYERS)
        return NULL;
    return add_cut(builder, SHAPE_CIRCLE, role, centre, radius, label);
}

void scene_builder_focus(const SceneBuilder *builder, const Coord *point, double radius)
{
    Projected image = projection_of_point(builder->projection, point);
    double from_pivot = hypot(vec2_length(image.at), image.off);
    if (builder->projection->kind == PROJECTION_LAYERS)
        return;
    /* In space, things count from the pivot, or the view would pulse as they turn about it. The
     * globe has a margin of its own, so the room for a label hardly adds to it. */
    if (builder->projection->kind == PROJECTION_SPACE)
        scene_focus_on(builder->scene, (Vec2){0, 0},
                       builder->projection->globe_radius > 0 ? hypot(from_pivot, radius)
                                                             : from_pivot + radius);
    else if (projection_shows(builder->projection, image) || image.off < radius ||
             !space_is_round(&builder->projection->space))
        scene_focus_on(builder->scene, image.at, radius);
}
