/* Curves on spheres, for the solid view. Whatever runs behind a sphere's centre is drawn as far. */
#pragma once

#include "scene/scene_builder.h"

/* The circle across a unit `axis`. */
void solid_ring(const SceneBuilder *builder, Role role, Projected centre, const double *axis,
                double radius, const char *label);
/* That circle, with `role` only for the half around the unit direction `pole`. */
void solid_half_ring(const SceneBuilder *builder, Role role, Projected centre, const double *axis,
                     const double *pole, double radius, const char *label);
/* The hemisphere around a unit `pole`, tinted, with ribs that cross there. */
void solid_dome(const SceneBuilder *builder, Role role, Projected centre, const double *pole,
                double radius, const char *label);
