#include "scene/easel.h"

#include <stdio.h>

/* In a solid view, what lies this far behind the origin is drawn as far away. */
#define BEHIND (-0.05)

Label label_numbered(char letter, size_t index, const char *suffix)
{
    Label label;
    snprintf(label.text, sizeof label.text, "%c%zu%s", letter, index + 1, suffix);
    return label;
}

static Shape *add_dot(const Easel *easel, Role role, Image image, const char *label)
{
    Shape *dot = scene_add(easel->scene, SHAPE_DOT, role, image.at, label);
    dot->far = image.off < BEHIND || !lens_shows(easel->lens, image);
    return dot;
}

Shape *easel_dot(const Easel *easel, Role role, const Coord *point, const char *label)
{
    Image image = lens_image(easel->lens, point);
    return lens_shows(easel->lens, image) ? add_dot(easel, role, image, label) : NULL;
}

Shape *easel_dot_or_shadow(const Easel *easel, Role role, const Coord *point, const char *label)
{
    return add_dot(easel, role, lens_image(easel->lens, point), label);
}

Shape *easel_line(const Easel *easel, ShapeKind kind, Role role, const Coord *from, const Coord *to,
                  const char *label)
{
    Image start = lens_image(easel->lens, from), end = lens_image(easel->lens, to);
    if (!lens_shows(easel->lens, start) || !lens_shows(easel->lens, end))
        return NULL;
    Shape *line = scene_add_line(easel->scene, kind, role, start.at, end.at, label);
    line->far = (start.off + end.off) / 2 < BEHIND;
    return line;
}

/* An interval is a box astride the line. Heights differ, so that overlapping ones can be told. */
static Shape *add_interval(const Easel *easel, Role role, size_t shade, double middle,
                           const char *label)
{
    double radius = coord_to_double(easel->lens->space.radius);
    double height = radius * (role == ROLE_BALL      ? 0.4 + 0.2 * (double)(shade % 2)
                              : role == ROLE_WITNESS ? 0.95
                                                     : 0.75);
    Shape *box = scene_add(easel->scene, SHAPE_AREA, role, (Vec2){middle, height * 0.7}, label);
    for (int corner = 0; corner < 4; corner++)
        scene_add_vertex(
            easel->scene,
            (Vec2){corner % 3 ? middle + radius : middle - radius, corner < 2 ? -height : height},
            corner == 0);
    return box;
}

static Shape *add_cut(const Easel *easel, ShapeKind kind, Role role, Image centre, double radius,
                      const char *label)
{
    double off = easel->lens->kind == LENS_SECTION ? centre.off : 0;
    if (off >= radius)
        return NULL;
    return scene_add_round(easel->scene, kind, role, centre.at, sqrt(radius * radius - off * off),
                           label);
}

Shape *easel_ball(const Easel *easel, Role role, size_t shade, const Coord *centre,
                  const char *label)
{
    Image image = lens_image(easel->lens, centre);
    double radius = coord_to_double(easel->lens->space.radius);
    /* In a solid view, a tint would make a point in front of a ball look covered. */
    bool tinted = easel->lens->kind != LENS_SOLID || role == ROLE_WITNESS;
    ShapeKind kind = tinted ? SHAPE_DISK : SHAPE_CIRCLE;
    Shape *ball = easel->lens->kind == LENS_LINE
                      ? add_interval(easel, role, shade, image.at.x, label)
                      : add_cut(easel, kind, role, image, radius, label);
    if (ball)
        ball->shade = shade;
    return ball;
}

Shape *easel_sphere(const Easel *easel, Role role, const Coord *centre, double radius,
                    const char *label)
{
    if (easel->lens->kind == LENS_LINE)
        return NULL;
    return add_cut(easel, SHAPE_CIRCLE, role, lens_image(easel->lens, centre), radius, label);
}

void easel_focus(const Easel *easel, const Coord *point, double radius)
{
    Image image = lens_image(easel->lens, point);
    /* Small things count from the pivot, or the view would pulse as they turn about it. */
    if (easel->lens->kind == LENS_SOLID && radius < coord_to_double(easel->lens->space.radius))
        scene_focus_on(easel->scene, (Vec2){0, 0},
                       hypot(vec2_length(image.at), image.off) + radius);
    else if (lens_shows(easel->lens, image) || image.off < radius)
        scene_focus_on(easel->scene, image.at, radius);
}
