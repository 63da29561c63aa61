/* Questions about what a scene holds. */
#pragma once

#include "picture/scene/scene.h"

/* NULL if there is none. */
const Shape *shape_labelled(const Scene *scene, const char *label);
size_t shapes_with_role(const Scene *scene, Role role);
/* By the even-odd rule. An area that is NULL contains nothing. */
bool area_contains(const Scene *scene, const Shape *area, Vec2 at);
