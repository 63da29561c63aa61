#include "scene/solid.h"

#include <string.h>

#include "geometry/vector.h"

enum { STEPS_A_TURN = 96, RIBS = 3 };

/* Completes the first `known` rows to three unit vectors at right angles. */
static void complete_frame(double frame[3][3], int known)
{
    for (int i = known; i < 3; i++)
        basis_complement(&(Basis){3, i, (double *)frame}, frame[i]);
}

/* The arc through `middle`, reaching `reach` radians either way along `side`. */
static void add_arc(const Easel *easel, Role role, Image centre, const double *middle,
                    const double *side, double radius, double reach, const char *label)
{
    Image u = lens_image_of_vector(easel->lens, middle),
          v = lens_image_of_vector(easel->lens, side);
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
            scene_add(easel->scene, SHAPE_PATH, role, last, "")->far = was_far;
            scene_add_vertex(easel->scene, last, true);
        }
        if (i > 0)
            scene_add_vertex(easel->scene, at, false);
        if (depth > nearest_depth) {
            nearest_depth = depth;
            nearest = at;
        }
        last = at;
    }
    if (label[0])
        scene_add(easel->scene, SHAPE_TEXT, role, nearest, label);
}

void solid_ring(const Easel *easel, Role role, Image centre, const double *axis, double radius,
                const char *label)
{
    double frame[3][3];
    memcpy(frame[0], axis, sizeof frame[0]);
    complete_frame(frame, 1);
    add_arc(easel, role, centre, frame[1], frame[2], radius, M_PI, label);
}

void solid_half_ring(const Easel *easel, Role role, Image centre, const double *axis,
                     const double *pole, double radius, const char *label)
{
    double frame[3][3];
    memcpy(frame[0], axis, sizeof frame[0]);
    memcpy(frame[1], pole, sizeof frame[1]);
    complete_frame(frame, 2);
    add_arc(easel, role, centre, pole, frame[2], radius, M_PI / 2, label);
}

void solid_dome(const Easel *easel, Role role, Image centre, const double *pole, double radius,
                const char *label)
{
    double frame[3][3];
    memcpy(frame[0], pole, sizeof frame[0]);
    complete_frame(frame, 1);
    for (int rib = 0; rib < RIBS; rib++) {
        double side[3] = {0};
        vector_add_scaled(side, cos(M_PI * rib / RIBS), frame[1], 3);
        vector_add_scaled(side, sin(M_PI * rib / RIBS), frame[2], 3);
        add_arc(easel, role, centre, pole, side, radius, M_PI / 2, rib == 0 ? label : "");
    }
    solid_ring(easel, role, centre, pole, radius, "");
}
