#include "tui/draw/canvas.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "tui/draw/look.h"

#define BRAILLE_BLANK UINT32_C(0x2800)

Canvas canvas_new(const Frame *frame, Rect rect)
{
    return (Canvas){rect.columns, rect.rows, frame->ascii, frame->aspect,
                    must_allocate((size_t)rect.columns * rect.rows + 1, sizeof(CanvasCell))};
}

void canvas_free(Canvas *canvas)
{
    free(canvas->cells);
    canvas->cells = NULL;
}

CanvasCell *canvas_cell(const Canvas *canvas, double x, double y)
{
    if (!(x >= 0 && x < canvas->columns && y >= 0 && y < canvas->rows))
        return NULL;
    return &canvas->cells[(int)y * canvas->columns + (int)x];
}

void canvas_glyph(Canvas *canvas, const Brush *brush, Vec2 at, uint32_t glyph)
{
    CanvasCell *cell = canvas_cell(canvas, at.x, at.y);
    if (!cell || brush->rank < cell->glyph_rank)
        return;
    cell->glyph = glyph;
    cell->glyph_rank = brush->rank;
    cell->glyph_pen = brush->pen;
    cell->busy |= !brush->moving;
}

/* The first of `count` cells whose middle lies at `edge` or beyond. */
static int first_from(double edge, int count)
{
    return (int)fmin(count, fmax(0, ceil(edge - 0.5)));
}

/* The ghost's is the weakest, so that what is really covered stays plain under it. */
static int strength(Tint tint)
{
    return tint == TINT_NONE ? 0 : tint == TINT_GHOST ? 1 : (int)tint + 1;
}

static void tint_cell(CanvasCell *cell, Tint tint)
{
    if (strength(tint) > strength(cell->tint))
        cell->tint = (uint8_t)tint;
    if (tint == TINT_COVERED && cell->layers < UINT8_MAX)
        cell->layers++;
}

void canvas_fill_disk(Canvas *canvas, Tint tint, Vec2 centre, double radius)
{
    int end_row = first_from(centre.y + radius / canvas->aspect, canvas->rows);
    for (int row = first_from(centre.y - radius / canvas->aspect, canvas->rows); row < end_row;
         row++) {
        double height = (row + 0.5 - centre.y) * canvas->aspect;
        double half = sqrt(fmax(0, radius * radius - height * height));
        int end = first_from(centre.x + half, canvas->columns);
        for (int column = first_from(centre.x - half, canvas->columns); column < end; column++)
            tint_cell(&canvas->cells[row * canvas->columns + column], tint);
    }
}

void canvas_add_edge(Canvas *canvas, Vec2 from, Vec2 to)
{
    int end_row = first_from(fmax(from.y, to.y), canvas->rows);
    for (int row = first_from(fmin(from.y, to.y), canvas->rows); row < end_row; row++) {
        double x = vec2_mix(from, to, (row + 0.5 - from.y) / (to.y - from.y)).x;
        int column = first_from(x, canvas->columns);
        if (column < canvas->columns)
            canvas->cells[row * canvas->columns + column].flip ^= true;
    }
}

void canvas_fill_edges(Canvas *canvas, Tint tint, double top, double bottom)
{
    for (int row = first_from(top, canvas->rows); row < first_from(bottom, canvas->rows); row++) {
        bool inside = false;
        for (int column = 0; column < canvas->columns; column++) {
            CanvasCell *cell = &canvas->cells[row * canvas->columns + column];
            inside ^= cell->flip;
            cell->flip = false;
            if (inside)
                tint_cell(cell, tint);
        }
    }
}

/* A pattern that touched a label would read as part of it. */
static bool is_beside_glyph(const Canvas *canvas, int column, int row)
{
    const CanvasCell *left = canvas_cell(canvas, column - 1, row),
                     *right = canvas_cell(canvas, column + 1, row);
    return (left && left->glyph) || (right && right->glyph);
}

static void draw_cell(const Canvas *canvas, int column, int row, Frame *frame, Rect rect)
{
    const CanvasCell *cell = &canvas->cells[row * canvas->columns + column];
    TextStyle pen = PEN(FAINT);
    uint32_t character = ' ';
    if (cell->glyph) {
        pen = cell->glyph_pen;
        character = cell->glyph;
    } else if (cell->line_rank) {
        pen = cell->line_pen;
        character = frame->ascii ? (uint32_t)cell->stroke : BRAILLE_BLANK + cell->dots;
    } else if (!frame->tinted && !is_beside_glyph(canvas, column, row)) {
        character = look_pattern(cell->tint, column, row, frame->ascii);
    }
    pen.tint = cell->tint;
    frame_text_cell(frame, rect.column + column, rect.row + row, pen, character);
}

void canvas_draw(const Canvas *canvas, Frame *frame, Rect rect)
{
    for (int row = 0; row < canvas->rows; row++)
        for (int column = 0; column < canvas->columns; column++)
            draw_cell(canvas, column, row, frame, rect);
}
