/* A file of drawn pages, in any format but HTML. Only a PDF holds more than one page. The file
 * appears complete or not at all. */
#pragma once

#include "base/error.h"
#include "picture/draw/device.h"

typedef enum { FORMAT_SVG, FORMAT_TIKZ, FORMAT_PNG, FORMAT_PDF, FORMAT_HTML } FileFormat;

/* By the ending of the name. Also fails for a format that this build cannot write. */
bool file_format_of(const char *path, FileFormat *format, Error *error);

typedef struct PageFile PageFile;

/* One may write several files in turn. `zoom` enlarges the pages of a PDF or a PNG. */
PageFile *page_file_new(FileFormat format, double zoom);
/* A file that is still open is given up. */
void page_file_free(PageFile *file);
/* It can measure text at once, and draw once a page is started. */
Device *page_file_device(PageFile *file);

/* Without `replace` an existing file is an error. All its pages have one size, in points. */
bool page_file_open(PageFile *file, const char *path, bool replace, Vec2 size, Error *error);
/* The scene's title and caption describe the page to those who cannot see it. */
void page_file_start_page(PageFile *file, const Scene *scene);
/* Needs a page. */
bool page_file_commit(PageFile *file, Error *error);
