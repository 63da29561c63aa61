/* A device made of character cells. */
#pragma once

#include "tui/draw/drawn_cell.h"

/* The lower left corner of `rect` is the device's origin. */
CellDevice cell_device_begin(Frame *frame, Rect rect);
/* Puts the picture into the frame, and frees the device. */
void cell_device_end(CellDevice *cells);
