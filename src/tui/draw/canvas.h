/* Lines, fills and markers on character cells: braille dots, eight to a cell, or ASCII strokes.
 *
 * Places are in cells, as viewport_to_cells() gives them. Things may be drawn in any order: where
 * two meet in a cell, the higher `rank` gives the colour. */
#pragma once

#include "geometry/plane.h"
#include "tui/frame_text.h"

typedef enum { LINE_SOLID, LINE_THICK, LINE_DASHED, LINE_DOTTED } LineStyle;

typedef struct {
    uint8_t rank; /* from 1 */
    TextStyle pen;
    LineStyle line;
    char ascii;  /* the stroke in ASCII; 0 to follow the slope */
    bool moving; /* labels do not make way for it, or they would dance while Bob aims */
} Brush;

typedef struct {
    uint32_t glyph; /* a marker or a letter, which hides the dots */
    uint8_t dots;
    char stroke;
    uint8_t line_rank, glyph_rank;
    TextStyle line_pen, glyph_pen;
    uint8_t tint;
    uint8_t layers; /* how many fills lie here */
    bool busy;      /* it holds a line or marker that a label should not erase */
    bool flip;      /* scratch, for filling */
} CanvasCell;

typedef struct {
    int columns, rows;
    bool ascii;
    double aspect;
    CanvasCell *cells;
} Canvas;

Canvas canvas_new(const Frame *frame, Rect rect);
void canvas_free(Canvas *canvas);
/* NULL outside the canvas. */
CanvasCell *canvas_cell(const Canvas *canvas, double x, double y);

/* The radius is in columns. The arc runs anticlockwise; a full turn is a circle. */
void canvas_arc(Canvas *canvas, const Brush *brush, Vec2 centre, double radius, double start,
                double sweep);
/* `travelled` carries the pattern of dashes from one segment of a path to the next. */
void canvas_line(Canvas *canvas, const Brush *brush, Vec2 from, Vec2 to, double *travelled);
void canvas_speck(Canvas *canvas, const Brush *brush, Vec2 at);
void canvas_glyph(Canvas *canvas, const Brush *brush, Vec2 at, uint32_t glyph);

/* Where fills overlap, the more telling tint shows. */
void canvas_fill_disk(Canvas *canvas, Tint tint, Vec2 centre, double radius);
/* An area is filled by giving all its edges, and then its tint. */
void canvas_add_edge(Canvas *canvas, Vec2 from, Vec2 to);
void canvas_fill_edges(Canvas *canvas, Tint tint, double top, double bottom);

void canvas_draw(const Canvas *canvas, Frame *frame, Rect rect);
