#include "picture/space/space_balls.h"

#include "base/text.h"
#include "picture/space/cap.h"
#include "picture/space/cubic_lattice.h"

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

void space_balls_draw(Scene *scene, const Projection *projection, Role role, size_t shade,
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
