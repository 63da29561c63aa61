/* A screen keeps room for aiming and turning. On paper that room is only blank. */
#pragma once

#include "scene/scene.h"

/* `view` without the margins in which the scene draws nothing; all of it, if it shows nothing. */
Box crop_view(const Scene *scene, Box view);
