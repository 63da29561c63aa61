/* A scene as a figure for a paper or a slide. */
#pragma once

#include "base/error.h"
#include "export/figure_page.h"

/* Whether the path ends in .svg or .tex, which is how the format is chosen. */
bool export_accepts_path(const char *path, Error *error);

/* Draws the part of the scene within `view`, usually its focus, less any blank margin. The file
 * appears complete or not at all, and an existing one is an error without `replace`. */
bool export_scene(const Scene *scene, Box view, const char *path, bool replace, Error *error);

/* Makes room for the scene's focus, title and caption. */
void export_layout_include(ExportLayout *layout, const Scene *scene);
/* export_scene(), for a scene that the layout includes. */
bool export_slide(const Scene *scene, const ExportLayout *layout, const char *path, bool replace,
                  Error *error);
