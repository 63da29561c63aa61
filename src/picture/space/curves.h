/* Lines and circles of space, cut into the parts that are seen and the parts that a sphere hides;
 * and caps, the parts of a sphere that balls cover. */
#pragma once

#include "picture/scene/scene.h"
#include "picture/space/vec3.h"

/* One of radius 0 hides nothing. */
typedef struct {
    Vec3 centre;
    double radius;
} Sphere;

/* The points centre + u cos t + v sin t. */
typedef struct {
    Vec3 centre, u, v;
} Ring;

typedef struct {
    Role role;
    size_t shade;
    bool heavy;
    bool only_seen; /* the hidden parts are left out, and not dashed */
    Sphere hider;
} CurveStyle;

/* A whole turn in this many steps is within 1/3000 of its radius. */
#define RING_STEPS 128

/* Whether the point is inside the sphere or behind it. Its near surface is seen. */
bool sphere_hides(Sphere sphere, Vec3 point);

/* The circle at right angles to a unit `axis`. At t = 0 it is nearest to the viewer. */
Ring ring_around(Vec3 centre, Vec3 axis, double radius);
Vec3 ring_point(Ring ring, double t);

/* Returns the last piece, which ends at `to`. Hidden pieces are always drawn. */
Shape *curves_add_line(Scene *scene, const CurveStyle *style, Vec3 from, Vec3 to);
void curves_add_arc(Scene *scene, const CurveStyle *style, Ring ring, double from, double to);

/* The directions whose dot product with the unit `axis` is at least `cosine`. Above 1 there are
 * none, and from -1 down it is the whole sphere. */
typedef struct {
    Vec3 axis;
    double cosine;
} Cap;

/* Of the sphere of `radius` around (0, 0, 0). In a plane, it is an arc of that circle. */
Cap cap_of_ball(double radius, Sphere ball);

/* Tints what is seen of a cap on the globe, which is `style->hider`, and draws its rim. The label
 * goes on the tint. Returns false if none of the cap faces the viewer. */
bool cap_draw(Scene *scene, const CurveStyle *style, Cap cap, const char *label);
