/* A scene as a figure for a paper or a slide. */
#pragma once

#include "base/error.h"
#include "scene/scene.h"

/* Whether the path ends in .svg or .tex, which is how the format is chosen. */
bool export_accepts_path(const char *path, Error *error);

/* Draws the part of the scene within `view`, usually its focus. The file appears whole or not at
 * all, and an existing one is an error without `replace`. */
bool export_scene(const Scene *scene, Box view, const char *path, bool replace, Error *error);
