#include "picture/scene/angles.h"

/* As shares of the shorter arm. */
#define ARC_SIZE 0.3
#define SQUARE_SIZE 0.16
#define NEGLIGIBLE 1e-6

/* Two rays: the second is `turn` radians from `first`, toward `across`. */
typedef struct {
    Vec3 corner, first, across;
    double turn, first_length, shorter_length;
} Angle;

/* False if the section misses one of the points, or an arm has no length. */
static bool measure(const Projection *projection, const Coord *from, const Coord *corner,
                    const Coord *to, Angle *angle)
{
    const Coord *points[] = {from, corner, to};
    for (int i = 0; i < 3; i++)
        if (!projection_shows(projection, projection_of_point(projection, points[i])))
            return false;
    angle->corner = projection_place(projection, corner);
    Vec3 a = vec3_sub(projection_place(projection, from), angle->corner),
         b = vec3_sub(projection_place(projection, to), angle->corner);
    angle->first = vec3_unit(a);
    angle->across = vec3_across(b, angle->first);
    angle->turn = atan2(vec3_length(angle->across), vec3_dot(b, angle->first));
    /* A straight angle goes anticlockwise. */
    if (vec3_length(angle->across) < NEGLIGIBLE)
        angle->across = (Vec3){-a.y, a.x, 0};
    angle->across = vec3_unit_across(angle->across, angle->first);
    angle->first_length = vec3_length(a);
    angle->shorter_length = fmin(vec3_length(a), vec3_length(b));
    return angle->shorter_length > NEGLIGIBLE;
}

static Ring ring_of(const Angle *angle, double radius)
{
    return (Ring){angle->corner, vec3_scale(angle->first, radius),
                  vec3_scale(angle->across, radius)};
}

static void add_label(Scene *scene, Role role, const Angle *angle, double radius, const char *label)
{
    if (label[0])
        scene_add(scene, SHAPE_TEXT, role,
                  vec3_flat(ring_point(ring_of(angle, radius), angle->turn / 2)), label);
}

void angles_mark(const SceneBuilder *builder, Role role, const Coord *from, const Coord *corner,
                 const Coord *to, const char *label)
{
    Angle angle;
    if (!measure(builder->projection, from, corner, to, &angle))
        return;
    Scene *scene = builder->scene;
    if (fabs(angle.turn - M_PI / 2) < NEGLIGIBLE) {
        Ring side = ring_of(&angle, SQUARE_SIZE * angle.shorter_length);
        scene_add(scene, SHAPE_PATH, role, vec3_flat(angle.corner), "");
        for (int i = 0; i < 3; i++)
            scene_add_vertex(
                scene, vec3_flat(vec3_add(angle.corner, vec3_blend(side.u, i<2, side.v, i> 0))),
                i == 0);
    } else {
        curves_add_arc(scene, &(CurveStyle){.role = role},
                       ring_of(&angle, ARC_SIZE * angle.shorter_length), 0, angle.turn);
    }
    add_label(scene, role, &angle, 1.5 * ARC_SIZE * angle.shorter_length, label);
}

void angles_draw_arc(const SceneBuilder *builder, Role role, const Coord *centre, const Coord *from,
                     const Coord *to, const char *label)
{
    Angle angle;
    if (!measure(builder->projection, from, centre, to, &angle))
        return;
    CurveStyle style = {role, .heavy = true, .hider = projection_globe(builder->projection)};
    curves_add_arc(builder->scene, &style, ring_of(&angle, angle.first_length), 0, angle.turn);
    add_label(builder->scene, role, &angle, angle.first_length, label);
}
