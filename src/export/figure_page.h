/* A scene on a page of its own: the title, the picture and the caption, from top to bottom. */
#pragma once

#include "export/page_file.h"

/* What a series of figures shares, so that nothing moves from one to the next. */
typedef struct {
    Box view; /* start with box_empty() */
    size_t title_lines, caption_lines;
} FigureLayout;

/* A screen keeps room for aiming and turning; on paper that room is only blank. This is `view`
 * without the margins in which the scene draws nothing, or all of it if it shows nothing. */
Box figure_page_crop(const Scene *scene, Box view);
/* Makes room for that part of the scene, and for its title and caption as the device sets them. */
void figure_page_include(FigureLayout *layout, Device *device, const Scene *scene, Box view);

Vec2 figure_page_size(const FigureLayout *layout);
void figure_page_draw(Device *device, const Scene *scene, const FigureLayout *layout);

/* A file for figures in this format, which is not HTML. */
PageFile *figure_page_new_file(FileFormat format);

/* Draws the part of the scene within `view`, usually its focus, less any blank margin. The path's
 * ending chooses the format. Without `replace` an existing file is an error. */
bool figure_page_write(const Scene *scene, Box view, const char *path, bool replace, Error *error);
