/* Tinted areas on character cells. They are kept finer than the cells, so that an edge can be shown
 * with block elements. Places are in points, y upward. */
#pragma once

#include "picture/draw/device.h"
#include "tui/terminal/frame.h"

typedef struct {
    int width, height; /* in samples */
    Vec2 cell;         /* in points */
    uint8_t *samples;  /* a Tint each */
    bool *crossings;   /* scratch, for filling */
} CellTints;

CellTints cell_tints_new(int columns, int rows, Vec2 cell);
void cell_tints_free(CellTints *tints);

/* A tint laid on another shows its own ink, one level deeper. The very palest are left out,
 * and paper takes all tint away. */
void cell_tints_fill(CellTints *tints, const Path *path, const Pen *pen);
/* Gives the tints within a circle the levels of a lit sphere. */
void cell_tints_shade(CellTints *tints, Vec2 centre, double radius, Theme theme);
Tint cell_tints_at(const CellTints *tints, Vec2 at);
/* A blank or a block element that looks like this cell. Rows count from the bottom. */
Cell cell_tints_block(const CellTints *tints, int column, int row);
