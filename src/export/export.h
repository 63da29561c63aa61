/* A scene as a figure for a paper or a slide. */
#pragma once

#include "export/figure_page.h"
#include "export/page_file.h"

/* A file for figures in this format, which is not HTML. */
PageFile *export_file_new(FileFormat format);

/* Draws the part of the scene within `view`, usually its focus, less any blank margin. The path's
 * ending chooses the format. Without `replace` an existing file is an error. */
bool export_scene(const Scene *scene, Box view, const char *path, bool replace, Error *error);
