/* Puts things of any dimension into a scene, as a projection shows them. */
#pragma once

#include "picture/scene/projection.h"
#include "picture/scene/scene.h"

typedef struct {
    Scene *scene;
    const Projection *projection;
} SceneBuilder;

/* Those that return a shape return NULL if the section misses the thing. */
Shape *scene_builder_dot(const SceneBuilder *builder, Role role, const Coord *point,
                         const char *label);
/* The same, but a point off the section is drawn faintly where its shadow falls. */
Shape *scene_builder_dot_or_shadow(const SceneBuilder *builder, Role role, const Coord *point,
                                   const char *label);
Shape *scene_builder_line(const SceneBuilder *builder, ShapeKind kind, Role role, const Coord *from,
                          const Coord *to, const char *label);
/* A ball of the game's radius: an interval, a disk, the smaller disk that a section cuts, or a cap
 * on the globe. False if the section misses it. */
bool scene_builder_ball(const SceneBuilder *builder, Role role, size_t shade, const Coord *centre,
                        const char *label);
/* Only the surface, in two dimensions or more. */
Shape *scene_builder_sphere(const SceneBuilder *builder, Role role, const Coord *centre,
                            double radius, const char *label);

/* Widens the scene's focus to hold everything within `radius` of a point. */
void scene_builder_focus(const SceneBuilder *builder, const Coord *point, double radius);
