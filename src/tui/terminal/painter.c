#include "tui/terminal/painter.h"

#include <curses.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "base/text.h"
#include "support/memory.h"
#include "tui/terminal/device.h"

typedef struct {
    short pair;
    attr_t plain, strong;
} Pen;

struct Painter {
    ColourDepth depth;
    Pen pens[TINT_COUNT][INK_COUNT];
    int columns, rows; /* of `shown`; 0 when nothing is known of the screen */
    Cell *shown;
    cchar_t *line;
};

Painter *painter_new(ColourDepth depth, Theme theme)
{
    Painter *painter = must_allocate(1, sizeof *painter);
    painter->depth = depth;
    painter_set_theme(painter, theme);
    return painter;
}

void painter_free(Painter *painter)
{
    free(painter->shown);
    free(painter->line);
    free(painter);
}

/* Terminals such as xterm-direct take a colour as its red, green and blue. */
static int colour_number(int colour)
{
    return COLORS >= 0x1000000 && colour >= 16 ? palette_rgb(colour) : colour;
}

static Pen make_pen(ColourDepth depth, Theme theme, Ink ink, Tint tint)
{
    static const attr_t weights[] = {[WEIGHT_BOLD] = A_BOLD, [WEIGHT_DIM] = A_DIM};
    Look look = palette_look(depth, theme, ink, tint);
    Pen pen = {.plain = weights[look.weight], .strong = weights[look.strong]};
    if (depth != COLOURS_NONE) {
        pen.pair = (short)(1 + ink + (depth == COLOURS_256 ? tint * INK_COUNT : 0));
        init_extended_pair(pen.pair, colour_number(look.foreground),
                           colour_number(look.background));
    }
    return pen;
}

void painter_set_theme(Painter *painter, Theme theme)
{
    for (Tint tint = 0; tint < TINT_COUNT; tint++)
        for (Ink ink = 0; ink < INK_COUNT; ink++)
            painter->pens[tint][ink] = make_pen(painter->depth, theme, ink, tint);
    if (painter->depth == COLOURS_256)
        device_soften_tints(theme);
    painter_forget(painter);
}

void painter_forget(Painter *painter)
{
    painter->columns = painter->rows = 0;
}

/* The cells that a character takes; 0 if it must not be sent. */
static int width_of(uint32_t character, bool ascii)
{
    if (character >= ' ' && character <= '~')
        return 1;
    if (ascii || character > 0x10FFFF || !text_is_printable(character))
        return 0;
    int width = wcwidth((wchar_t)character);
    return width < 0 ? 0 : width;
}

static void convert(const Painter *painter, Cell cell, cchar_t *out)
{
    /* A blank shows no ink, and one ink for all blanks saves changes of colour. */
    if (cell.character == ' ' && !(cell.style & (STYLE_REVERSE | STYLE_UNDERLINE)))
        cell = (Cell){.character = ' ', .tint = cell.tint};
    Pen pen = painter->pens[cell.tint % TINT_COUNT][cell.ink % INK_COUNT];
    attr_t attributes = cell.style & STYLE_BOLD ? pen.strong : pen.plain;
    if (cell.style & STYLE_REVERSE)
        attributes |= A_REVERSE;
    if (cell.style & STYLE_UNDERLINE)
        attributes |= A_UNDERLINE;
    setcchar(out, (wchar_t[]){(wchar_t)cell.character, 0}, attributes, pen.pair, NULL);
}

static void paint_row(Painter *painter, const Frame *frame, int row)
{
    const Cell *cells = &frame->cells[(size_t)row * frame->columns];
    int count = 0;
    for (int column = 0; column < frame->columns; column++) {
        Cell cell = cells[column];
        int width = width_of(cell.character, frame->ascii);
        bool has_room =
            column + 1 < frame->columns && cells[column + 1].character == CELL_CONTINUED;
        if (width == 2 && has_room)
            column++;
        else if (width != 1)
            cell.character = cell.character == CELL_CONTINUED ? ' ' : '?';
        convert(painter, cell, &painter->line[count++]);
    }
    mvadd_wchnstr(row, 0, painter->line, count);
}

static bool same_cells(const Cell *a, const Cell *b, int count)
{
    for (int i = 0; i < count; i++)
        if (a[i].character != b[i].character || a[i].ink != b[i].ink || a[i].tint != b[i].tint ||
            a[i].style != b[i].style)
            return false;
    return true;
}

static void start_afresh(Painter *painter, const Frame *frame)
{
    free(painter->shown);
    free(painter->line);
    painter->columns = frame->columns;
    painter->rows = frame->rows;
    painter->shown = must_allocate((size_t)frame->columns * frame->rows, sizeof(Cell));
    painter->line = must_allocate(frame->columns + 1, sizeof(cchar_t));
    /* Clearing in the theme's own background spares the eye a flash. */
    cchar_t blank;
    convert(painter, (Cell){.character = ' '}, &blank);
    bkgrndset(&blank);
    clearok(curscr, true);
}

void painter_paint(Painter *painter, const Frame *frame)
{
    bool afresh = painter->columns != frame->columns || painter->rows != frame->rows;
    if (afresh)
        start_afresh(painter, frame);
    for (int row = 0; row < frame->rows; row++) {
        size_t first = (size_t)row * frame->columns;
        if (afresh || !same_cells(&frame->cells[first], &painter->shown[first], frame->columns)) {
            paint_row(painter, frame, row);
            memcpy(&painter->shown[first], &frame->cells[first], frame->columns * sizeof(Cell));
        }
    }
    move(frame->rows - 1, frame->columns - 1); /* not every terminal can hide its cursor */
    refresh();
}
