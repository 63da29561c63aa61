/* Where things go on the paper: a title, the picture and a caption, from top to bottom.
 *
 * Lengths are in points of 1/72 inch from the lower left corner, y upward. */
#pragma once

#include "export/export.h"

#define PAGE_WIDTH 396.0
#define TEXT_WIDTH (PAGE_WIDTH - 16)
#define TITLE_SIZE 12.0
#define CAPTION_SIZE 10.0
#define LINE_SPACING 1.3

typedef struct {
    double height;
    Box picture;
    Vec2 view_centre; /* the place in the scene that lies in the middle of the picture */
    double scale;     /* points to one unit of the scene */
} Page;

Page page_lay_out(const ExportLayout *layout);
Vec2 page_centre(const Page *page);
/* From the scene to the paper. */
Vec2 page_place(const Page *page, Vec2 at);
/* Whether a place on the paper lies in the picture, or within `reach` of it. */
bool page_shows(const Page *page, Vec2 at, double reach);
