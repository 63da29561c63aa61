/* Puts things of any dimension into a scene, as a lens shows them. */
#pragma once

#include "scene/lens.h"
#include "scene/scene.h"

typedef struct {
    Scene *scene;
    const Lens *lens;
} Easel;

/* A name with a number, such as "p3", for use within one call. */
typedef struct {
    char text[LABEL_SIZE];
} Label;
Label label_numbered(char letter, size_t index, const char *suffix);

/* Those that return a shape return NULL if the section misses the thing. */
Shape *easel_dot(const Easel *easel, Role role, const Coord *point, const char *label);
/* The same, but a point off the section is drawn faintly where its shadow falls. */
Shape *easel_dot_or_shadow(const Easel *easel, Role role, const Coord *point, const char *label);
Shape *easel_line(const Easel *easel, ShapeKind kind, Role role, const Coord *from, const Coord *to,
                  const char *label);
/* A ball of the game's radius: an interval, a disk, or the smaller disk that a section cuts. */
Shape *easel_ball(const Easel *easel, Role role, size_t shade, const Coord *centre,
                  const char *label);
/* Only the surface, in two dimensions or more. */
Shape *easel_sphere(const Easel *easel, Role role, const Coord *centre, double radius,
                    const char *label);

/* Widens the scene's focus to hold everything within `radius` of a point. */
void easel_focus(const Easel *easel, const Coord *point, double radius);
