#include "picture/scene/scene_builder.h"

#include "base/text.h"
#include "picture/space/space_balls.h"

/* On the globe, a point that is not on the near side would seem to be under the caps there. */
static void mark_if_hidden(const Projection *projection, Shape *dot, Vec3 place)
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
        mark_if_hidden(builder->projection, dot, (Vec3){image.at.x, image.at.y, image.off});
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
    return add_dot(builder, role, projection_of_point(builder->projection, point), label);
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

/* An interval is a box astride the line. Heights differ, so that overlapping ones can be told. */
static Shape *add_interval(const SceneBuilder *builder, Role role, size_t shade, double middle,
                           const char *label)
{
    double radius = coord_to_double(builder->projection->space.radius);
    double height = radius * (role == ROLE_BALL      ? 0.4 + 0.2 * (double)(shade % 2)
                              : role == ROLE_WITNESS ? 0.95
                                                     : 0.75);
    Shape *box = scene_add(builder->scene, SHAPE_AREA, role, (Vec2){middle, height * 0.7}, label);
    for (int corner = 0; corner < 4; corner++)
        scene_add_vertex(
            builder->scene,
            (Vec2){corner % 3 ? middle + radius : middle - radius, corner < 2 ? -height : height},
            corner == 0);
    return box;
}

static Shape *add_cut(const SceneBuilder *builder, ShapeKind kind, Role role, Projected centre,
                      double radius, const char *label)
{
    double off = builder->projection->kind == PROJECTION_SECTION ? centre.off : 0;
    if (off >= radius)
        return NULL;
    return scene_add_round(builder->scene, kind, role, centre.at, sqrt(radius * radius - off * off),
                           label);
}

bool scene_builder_ball(const SceneBuilder *builder, Role role, size_t shade, const Coord *centre,
                        const char *label)
{
    if (builder->projection->kind == PROJECTION_SPACE) {
        space_balls_draw(builder->scene, builder->projection, role, shade, centre, label);
        return true;
    }
    Projected image = projection_of_point(builder->projection, centre);
    double radius = coord_to_double(builder->projection->space.radius);
    Shape *ball = builder->projection->kind == PROJECTION_LINE
                      ? add_interval(builder, role, shade, image.at.x, label)
                      : add_cut(builder, SHAPE_DISK, role, image, radius, label);
    if (ball)
        ball->shade = shade;
    return ball != NULL;
}

Shape *scene_builder_sphere(const SceneBuilder *builder, Role role, const Coord *centre,
                            double radius, const char *label)
{
    if (builder->projection->kind == PROJECTION_LINE)
        return NULL;
    return add_cut(builder, SHAPE_CIRCLE, role, projection_of_point(builder->projection, centre),
                   radius, label);
}

void scene_builder_focus(const SceneBuilder *builder, const Coord *point, double radius)
{
    Projected image = projection_of_point(builder->projection, point);
    double from_pivot = hypot(vec2_length(image.at), image.off);
    /* In space, things count from the pivot, or the view would pulse as they turn about it. The
     * globe has a margin of its own, so the room for a label hardly adds to it. */
    if (builder->projection->kind == PROJECTION_SPACE)
        scene_focus_on(builder->scene, (Vec2){0, 0},
                       builder->projection->globe_radius > 0 ? hypot(from_pivot, radius)
                                                             : from_pivot + radius);
    else if (projection_shows(builder->projection, image) || image.off < radius)
        scene_focus_on(builder->scene, image.at, radius);
}
