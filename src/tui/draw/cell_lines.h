/* Lines on character cells: braille dots, eight to a cell, or ASCII strokes. */
#pragma once

#include "tui/draw/drawn_cell.h"

void cell_lines_stroke(CellDevice *cells, const Path *path, const Pen *pen);
/* One dot. */
void cell_lines_speck(CellDevice *cells, Vec2 at, const Pen *pen);
