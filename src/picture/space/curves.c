#include "picture/space/curves.h"

enum { LINE_STEPS = 64 };
/* A point meant to be on a sphere is off it by rounding. */
#define ON_SURFACE 1e-6

bool sphere_hides(Sphere sphere, Vec3 point)
{
    Vec3 offset = vec3_sub(point, sphere.centre);
    double slack = sphere.radius * ON_SURFACE;
    if (vec3_length(offset) < sphere.radius - slack)
        return true;
    return offset.z < -slack && vec2_length(vec3_flat(offset)) < sphere.radius - slack;
}

Ring ring_around(Vec3 centre, Vec3 axis, double radius)
{
    Vec3 near = vec3_unit_across((Vec3){0, 0, 1}, axis);
    return (Ring){centre, vec3_scale(near, radius), vec3_scale(vec3_cross(axis, near), radius)};
}

Vec3 ring_point(Ring ring, double t)
{
    return vec3_add(ring.centre, vec3_blend(ring.u, cos(t), ring.v, sin(t)));
}

static void start_piece(Scene *scene, const CurveStyle *style, bool hidden, Vec3 at)
{
    Shape *piece = scene_add(scene, SHAPE_PATH, style->role, vec3_flat(at), "");
    piece->shade = style->shade;
    piece->heavy = style->heavy && !hidden;
    piece->far = hidden;
    scene_add_vertex(scene, vec3_flat(at), true);
}

Shape *curves_add_line(Scene *scene, const CurveStyle *style, Vec3 from, Vec3 to)
{
    Vec3 step = vec3_scale(vec3_sub(to, from), 1.0 / LINE_STEPS);
    bool was_hidden = false;
    for (int i = 0; i < LINE_STEPS; i++) {
        bool hidden = sphere_hides(style->hider, vec3_blend(from, 1, step, i + 0.5));
        if (i > 0 && hidden == was_hidden)
            continue;
        Vec3 at = vec3_blend(from, 1, step, i);
        if (i > 0)
            scene_add_vertex(scene, vec3_flat(at), false);
        start_piece(scene, style, hidden, at);
        was_hidden = hidden;
    }
    scene_add_vertex(scene, vec3_flat(to), false);
    return &scene->shapes[scene->shape_count - 1];
}

void curves_add_arc(Scene *scene, const CurveStyle *style, Ring ring, double from, double to)
{
    int steps = (int)ceil(RING_STEPS * fabs(to - from) / (2 * M_PI));
    bool was_hidden = false;
    for (int i = 0; i < steps; i++) {
        double step = (to - from) / steps, t = from + i * step;
        bool hidden = sphere_hides(style->hider, ring_point(ring, t + step / 2));
        if (!hidden || !style->only_seen) {
            if (i == 0 || hidden != was_hidden)
                start_piece(scene, style, hidden, ring_point(ring, t));
            scene_add_vertex(scene, vec3_flat(ring_point(ring, t + step)), false);
        }
        was_hidden = hidden;
    }
}

Cap cap_of_ball(double radius, Sphere ball)
{
    double t = vec3_length(ball.centre);
    if (t == 0)
        return (Cap){{0, 0, 1}, ball.radius < radius ? 2 : -1};
    return (Cap){vec3_unit(ball.centre),
                 (radius * radius + t * t - ball.radius * ball.radius) / (2 * radius * t)};
}

static void add_vertices(Scene *scene, Ring ring, double from, double to, bool starts_ring)
{
    int steps = (int)ceil(RING_STEPS * fabs(to - from) / (2 * M_PI));
    for (int i = 0; steps > 0 && i <= steps; i++)
        scene_add_vertex(scene, vec3_flat(ring_point(ring, from + (to - from) * i / steps)),
                         starts_ring && i == 0);
}

/* What is seen lies between the near part of the rim and the part of the globe's outline that is
 * in the cap. Either may be a whole ring, or missing. */
static void add_seen_part(Scene *scene, double radius, Cap cap, Ring rim)
{
    double aside = fmax(1e-12, vec2_length(vec3_flat(cap.axis)));
    Vec2 out = vec2_polar(radius, atan2(cap.axis.y, cap.axis.x));
    Ring outline = {{0, 0, 0}, {out.x, out.y, 0}, {-out.y, out.x, 0}};
    double along_outline = angle_of_cosine(cap.cosine / aside);
    double along_rim = angle_of_cosine(-rim.centre.z / fmax(1e-12, rim.u.z));
    add_vertices(scene, outline, -along_outline, along_outline, true);
    /* The outline ended on its left side, and the rim must start there. */
    if (vec3_dot(rim.v, outline.v) < 0)
        along_rim = -along_rim;
    add_vertices(scene, rim, along_rim, -along_rim, along_outline == 0 || along_outline == M_PI);
}

bool cap_draw(Scene *scene, const CurveStyle *style, Cap cap, const char *label)
{
    if (cap.cosine >= 1)
        return false;
    double radius = style->hider.radius;
    double spread = angle_of_cosine(cap.cosine), away = angle_of_cosine(cap.axis.z);
    Ring rim =
        ring_around(vec3_scale(cap.axis, radius * cos(spread)), cap.axis, radius * sin(spread));
    bool seen = away - spread < M_PI / 2;
    if (seen) {
        double middle =
            (sin(fmax(-M_PI / 2, away - spread)) + sin(fmin(M_PI / 2, away + spread))) / 2;
        Shape *tint = scene_add(scene, SHAPE_AREA, style->role,
                                vec2_polar(radius * middle, atan2(cap.axis.y, cap.axis.x)), label);
        tint->shade = style->shade;
        tint->fill_only = true;
        add_seen_part(scene, radius, cap, rim);
    }
    /* Alice's next candidates are on the edge of a free half, so it has their colour. */
    CurveStyle edge = {ROLE_CONSTRUCTION, .heavy = true, .hider = style->hider};
    if (cap.cosine > -1)
        curves_add_arc(scene, style->role == ROLE_FREE ? &edge : style, rim, -M_PI, M_PI);
    return seen;
}
