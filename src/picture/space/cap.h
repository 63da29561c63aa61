/* The part of a sphere that a ball covers, and how it looks on the globe. */
#pragma once

#include "picture/space/curves.h"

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
