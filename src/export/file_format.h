/* The formats that `export` writes. The ending of a file's name chooses one. */
#pragma once

#include "base/error.h"

typedef enum { FORMAT_SVG, FORMAT_TIKZ, FORMAT_PNG, FORMAT_PDF, FORMAT_HTML } FileFormat;

/* Also fails for a format that this build cannot write. */
bool file_format_of(const char *path, FileFormat *format, Error *error);
