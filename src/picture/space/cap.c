#include "picture/space/cap.h"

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
    if (cap.cosine > -1)
        curves_add_arc(scene, style, rim, -M_PI, M_PI);
    return seen;
}
