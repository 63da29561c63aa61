/* A device made of character cells. */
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

/* The lower left corner of `rect` is the device's origin. */
CellDevice cell_device_begin(Frame *frame, Rect rect);
/* Puts the picture into the frame, and frees the device. */
void cell_device_end(CellDevice *cells);
