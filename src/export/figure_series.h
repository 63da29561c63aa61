/* A game as one figure a move, all of the same size and scale. */
#pragma once

#include "base/cancel.h"
#include "export/file_format.h"
#include "picture/scene/figure.h"

typedef struct {
    Figure *figure;
    size_t count; /* moves 1 to `count` are drawn; at least 1 */
    bool with_construction;
    FileFormat format; /* a PDF is one file; otherwise "talk.svg" gives "talk-01.svg" and so on */
    const char *path;
    bool replace;
    void (*written)(const char *path); /* told of each file */
    const Cancel *cancel;              /* stops it between files */
} FigureSeries;

/* A file that is in the way stops the series before any of it is written. */
bool figure_series_write(const FigureSeries *series, Error *error);
