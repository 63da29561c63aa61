/* What has been drawn on character cells so far. */
#pragma once

#include "tui/draw/cell_tints.h"

#define POINTS_A_COLUMN 6.0

typedef struct {
    Cell symbol; /* a marker or a letter, which hides the line */
    bool has_symbol;
    uint8_t dots, line_ink, line_style;
    bool has_firm_line, has_edge; /* a faint line gives way to the edge of a tint */
    char stroke;                  /* the line in ASCII */
} DrawnCell;

typedef struct {
    Device device;
    Frame *frame;
    Rect rect;
    DrawnCell *cells; /* from the bottom row */
    CellTints tints;
    char patterns[INK_COUNT]; /* what stands in for each ink's tint where the terminal has none */
} CellDevice;

/* NULL outside the grid. The place is in cells. */
static inline DrawnCell *drawn_cell_at(const CellDevice *cells, Vec2 at)
{
    if (!(at.x >= 0 && at.x < cells->rect.columns && at.y >= 0 && at.y < cells->rect.rows))
        return NULL;
    return &cells->cells[(int)at.y * cells->rect.columns + (int)at.x];
}

static inline Vec2 drawn_cell_place(const Device *device, Vec2 at)
{
    return (Vec2){at.x / device->cell.x, at.y / device->cell.y};
}
