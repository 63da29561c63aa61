#include "scene/solid.h"

#include <string.h>

#include "geometry/vector.h"

enum { STEPS_A_TURN = 96 };

/* Completes the first `known` rows to three unit vectors at right angles. */
static void complete_frame(double frame[3][3], int known)
{
    for (int i = known; i < 3; i++)
        basis_complement(&(Basis){3, i, (double *)frame}, frame[i]);
}

/* The arc through `middle`, reaching `reach` radians either way along `side`. */
static void add_arc(const SceneBuilder *builder, Role role, Projected centre, const double *middle,
                    const double *side, double radius, double reach, const char *label)
{
    Projected u = projection_of_vector(builder->projection, middle),
              v = projection_of_vector(builder->projection, side);
    int steps = (int)(STEPS_A_TURN * reach / M_PI);
    Vec2 last = {0, 0}, nearest = centre.at;
    double nearest_depth = -INFINITY;
    bool was_far = false;
    for (int i = 0; i <= steps; i++) {
        double angle = reach * (2.0 * i / steps - 1);
        double a = radius * cos(angle), b = radius * sin(angle), depth = a * u.off + b * v.off;
        Vec2 at = vec2_add(centre.at, vec2_add(vec2_scale(u.at, a), vec2_scale(v.at, b)));
        if (i == 1 || (i > 1 && (depth < 0) != was_far)) {
            was_far = depth < 0;
            scene_add(builder->scene, SHAPE_PATH, role, last, "")->far = was_far;
            scene_add_vertex(builder->scene, last, true);
        }
        if (i > 0)
            scene_add_vertex(builder->scene, at, false);
        if (depth > nearest_depth) {
            nearest_depth = depth;
            nearest = at;
        }
        last = at;
    }
    if (label[0])
        scene_add(builder->scene, SHAPE_TEXT, role, nearest, label);
}

void solid_ring(const SceneBuilder *builder, Role role, Projected centre, const double *axis,
                double radius, const char *label)
{
    double frame[3][3];
    memcpy(frame[0], axis, sizeof frame[0]);
    complete_frame(frame, 1);
    add_arc(builder, role, centre, frame[1], frame[2], radius, M_PI, label);
}

/* Tints the shape that is half an ellipse from `side` over `top` to its opposite, and comes back
 * along another through `bottom`. */
static void add_tint(const SceneBuilder *builder, Vec2 centre, Vec2 side, Vec2 top, Vec2 bottom,
                     const char *label)
{
    scene_add(builder->scene, SHAPE_AREA, ROLE_CASE, vec2_add(centre, vec2_scale(top, 0.5)), label);
    for (int i = 0; i < STEPS_A_TURN; i++) {
        Vec2 unit = vec2_polar(1, 2 * M_PI * i / STEPS_A_TURN);
        Vec2 rise = vec2_scale(unit.y < 0 ? bottom : top, fabs(unit.y));
        scene_add_vertex(builder->scene, vec2_add(centre, vec2_add(rise, vec2_scale(side, unit.x))),
                         i == 0);
    }
}

void solid_half_ring(const SceneBuilder *builder, Role role, Projected centre, const double *axis,
                     const double *pole, double radius, const char *label)
{
    double frame[3][3];
    memcpy(frame[0], axis, sizeof frame[0]);
    memcpy(frame[1], pole, sizeof frame[1]);
    complete_frame(frame, 2);
    add_tint(builder, centre.at,
             vec2_scale(projection_of_vector(builder->projection, frame[2]).at, radius),
             vec2_scale(projection_of_vector(builder->projection, pole).at, radius), (Vec2){0, 0},
             label);
    add_arc(builder, role, centre, pole, frame[2], radius, M_PI / 2, "");
    vector_scale(frame[1], -1, 3);
    add_arc(builder, ROLE_CONSTRUCTION, centre, frame[1], frame[2], radius, M_PI / 2, "");
}

void solid_dome(const SceneBuilder *builder, Role role, Projected centre, const double *pole,
                double radius, const char *label)
{
    double frame[3][3];
    memcpy(frame[0], pole, sizeof frame[0]);
    complete_frame(frame, 1);
    /* From anywhere, it looks like half a disk toward its pole, and half an ellipse opposite. */
    Projected tip = projection_of_vector(builder->projection, pole);
    Vec2 top = vec2_polar(radius, atan2(tip.at.y, tip.at.x));
    add_tint(builder, centre.at, vec2_left(top), top, vec2_scale(top, -fabs(tip.off)), label);
    for (int rib = 1; rib < 3; rib++)
        add_arc(builder, ROLE_CONSTRUCTION, centre, pole, frame[rib], radius, M_PI / 2, "");
    solid_ring(builder, role, centre, pole, radius, "");
}
