/* A cell shows one thing: a symbol, else a line, else the edge of a tint. Lines are braille dots,
 * eight to a cell, or ASCII strokes. All three are collected first, and the choice comes last. */
#include "tui/draw/cell_device.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "tui/frame_text.h"

#define BRAILLE_BLANK UINT32_C(0x2800)
/* In points. Finer dashes than the dots can show make an unbroken line. */
#define THICK 2.0
#define LEAST_GAP 2.5
#define EDGE_REACH 2.0

/* NULL outside the grid. The place is in cells. */
static DrawnCell *drawn_cell_at(const CellDevice *cells, Vec2 at)
{
    if (!(at.x >= 0 && at.x < cells->rect.columns && at.y >= 0 && at.y < cells->rect.rows))
        return NULL;
    return &cells->cells[(int)at.y * cells->rect.columns + (int)at.x];
}

static Vec2 drawn_cell_place(const Device *device, Vec2 at)
{
    return (Vec2){at.x / device->cell.x, at.y / device->cell.y};
}

static char ascii_stroke(Vec2 at, Vec2 along)
{
    double slope = along.y / along.x, height = at.y - floor(at.y);
    if (!(fabs(slope) < 3.5))
        return '|';
    if (fabs(slope) > 0.9)
        return slope > 0 ? '/' : '\\';
    return "_.-'"[(int)(height * 3) + (height > 0.15)];
}

static void plot(CellDevice *cells, Vec2 at, Vec2 along, const Pen *pen)
{
    static const uint8_t bits[4][2] = {{0x40, 0x80}, {0x04, 0x20}, {0x02, 0x10}, {0x01, 0x08}};
    at = drawn_cell_place(&cells->device, at);
    DrawnCell *cell = drawn_cell_at(cells, at);
    if (!cell)
        return;
    cell->dots |= bits[(int)(at.y * 4) % 4][(int)(at.x * 2) % 2];
    cell->has_firm_line |= pen->opacity == 1 && pen->ink != INK_FAINT;
    cell->line_ink = (uint8_t)pen->ink;
    cell->line_style = pen->width > 1 ? STYLE_BOLD : 0;
    cell->stroke = pen->ascii;
    if (!pen->ascii)
        cell->stroke = ascii_stroke(at, along);
}

/* A cell cannot hold both a line and the edge of a tint, and the edge is the smoother. */
static bool tints_show_edge(const CellDevice *cells, Vec2 at)
{
    if (!cells->frame->tinted || cells->frame->ascii)
        return false;
    Tint here = cell_tints_at(&cells->tints, at);
    Vec2 corner = {EDGE_REACH, EDGE_REACH};
    for (int i = 0; i < 4; i++) {
        if (cell_tints_at(&cells->tints, vec2_add(at, corner)) != here)
            return true;
        corner = vec2_left(corner);
    }
    return false;
}

static bool pen_is_down(const CellDevice *cells, const Pen *pen, double travelled)
{
    double stretch = cells->frame->ascii ? 2.6 : 1.8;
    return pen->gap < LEAST_GAP || fmod(travelled / stretch, pen->dash + pen->gap) < pen->dash;
}

/* One dot for every step along the longer direction keeps a line thin and even. */
static void stroke_segment(CellDevice *cells, Vec2 from, Vec2 to, const Pen *pen, double *travelled)
{
    Vec2 dot = cells->device.cell, along = vec2_sub(to, from);
    if (!cells->frame->ascii)
        dot = (Vec2){dot.x / 2, dot.y / 4};
    bool steep = fabs(along.y) * dot.x > fabs(along.x) * dot.y;
    double start = steep ? from.y / dot.y : from.x / dot.x, length = vec2_length(along);
    double end = steep ? to.y / dot.y : to.x / dot.x;
    Vec2 half_dot = steep ? (Vec2){dot.x / 2, 0} : (Vec2){0, dot.y / 2};
    for (int i = (int)ceil(fmin(start, end) - 0.5); i + 0.5 < fmax(start, end); i++) {
        double share = (i + 0.5 - start) / (end - start);
        Vec2 at = vec2_mix(from, to, share);
        DrawnCell *cell = drawn_cell_at(cells, drawn_cell_place(&cells->device, at));
        if (cell && pen->is_rim && tints_show_edge(cells, at)) {
            cell->has_edge = true;
            continue;
        }
        if (!pen_is_down(cells, pen, *travelled + share * length))
            continue;
        if (pen->width >= THICK && !cells->frame->ascii) {
            plot(cells, vec2_sub(at, half_dot), along, pen);
            at = vec2_add(at, half_dot);
        }
        plot(cells, at, along, pen);
    }
    *travelled += length;
}

static void stroke(CellDevice *cells, const Path *path, const Pen *pen)
{
    double travelled = 0;
    for (size_t i = 1; i < path->count; i++)
        if (!path->vertices[i].starts_ring)
            stroke_segment(cells, path->vertices[i - 1].at, path->vertices[i].at, pen, &travelled);
    if (travelled < POINTS_A_COLUMN && pen->dash == 0)
        plot(cells, path->vertices[0].at, (Vec2){1, 0}, pen);
}

/* Paper also hides the lines and symbols under it. */
static void erase(CellDevice *cells, const Path *path)
{
    Vec2 cell = cells->device.cell;
    Box near = box_empty();
    for (size_t i = 0; i < path->count; i++)
        near = box_union(near, box_around(path->vertices[i].at, cell.x));
    for (int row = 0; row < cells->rect.rows; row++) {
        for (int column = 0; column < cells->rect.columns; column++) {
            DrawnCell *drawn = &cells->cells[row * cells->rect.columns + column];
            Vec2 middle = {(column + 0.5) * cell.x, (row + 0.5) * cell.y};
            if ((drawn->dots || drawn->has_symbol) && box_contains(near, middle) &&
                rings_clearance(path->vertices, path->count, middle) < cell.x / 3)
                *drawn = (DrawnCell){0};
        }
    }
}

static void shade(Device *device, Vec2 centre, double radius)
{
    cell_tints_shade(&((CellDevice *)device)->tints, centre, radius, device->theme);
}

/* No block element has a corner at any height, so a tall rectangle takes whole rows: those whose
 * middles it holds. */
static bool snap_rectangle(const Path *path, double row_height, Vertex corners[5])
{
    if (!path->closed || path->count != 5 ||
        fabs(path->vertices[0].at.y - path->vertices[2].at.y) < 2 * row_height)
        return false;
    for (size_t i = 0; i < 5; i++) {
        Vec2 side = vec2_sub(path->vertices[i].at, path->vertices[(i + 1) % 5].at);
        if (fmin(fabs(side.x), fabs(side.y)) > 1e-6)
            return false;
        corners[i] = path->vertices[i];
        corners[i].at.y = round(corners[i].at.y / row_height) * row_height;
    }
    return true;
}

static void draw_path(Device *device, const Path *path, const Pen *pen)
{
    CellDevice *cells = (CellDevice *)device;
    Vertex corners[5];
    Path snapped = {corners, 5, .closed = true};
    if (cells->frame->tinted && (pen->width == 0 || pen->is_rim) &&
        snap_rectangle(path, device->cell.y, corners))
        path = &snapped;
    if (pen->width == 0) {
        if (pen->ink == INK_PAPER)
            erase(cells, path);
        cell_tints_fill(&cells->tints, path, pen);
        if (pen->ascii)
            cells->patterns[pen->ink] = pen->ascii;
        return;
    }
    stroke(cells, path, pen);
}

static void put(CellDevice *cells, Vec2 at, uint32_t character, Ink ink, int style)
{
    DrawnCell *cell = drawn_cell_at(cells, drawn_cell_place(&cells->device, at));
    if (cell)
        *cell =
            (DrawnCell){{character, (uint8_t)ink, TINT_NONE, (uint8_t)style}, .has_symbol = true};
}

static void draw_symbol(Device *device, Symbol symbol, Vec2 at, const Pen *pen)
{
    CellDevice *cells = (CellDevice *)device;
    if (!symbol.unicode)
        plot(cells, at, (Vec2){1, 0}, pen);
    else
        put(cells, at, cells->frame->ascii ? (uint32_t)symbol.ascii : symbol.unicode, pen->ink,
            pen->opacity == 1 && pen->ink != INK_FAINT ? STYLE_BOLD : 0);
}

static double measure(Device *device, Text text)
{
    uint32_t spelling[MOST_CELLS_A_CHARACTER];
    int width = 0;
    while (text.start < text.end)
        width += frame_text_spell(&text.start, ((CellDevice *)device)->frame->ascii, spelling);
    return width * POINTS_A_COLUMN;
}

static void draw_text(Device *device, Text text, Vec2 at, Lettering lettering)
{
    CellDevice *cells = (CellDevice *)device;
    int style = (text.bold ? STYLE_BOLD : 0) | (lettering.inverse ? STYLE_REVERSE : 0);
    double width = measure(device, text);
    at.x += POINTS_A_COLUMN / 2 - width * align_share(lettering.align);
    at.y += BASELINE_TO_MIDDLE * text.size;
    /* A cell has no halo, and on a deep tint only the plainest ink can be read. */
    for (int i = 0; i * POINTS_A_COLUMN < width && cells->frame->tinted && !lettering.inverse; i++)
        if (tint_level(cell_tints_at(&cells->tints, (Vec2){at.x + i * POINTS_A_COLUMN, at.y})) > 2)
            lettering.ink = INK_TEXT;
    while (text.start < text.end) {
        uint32_t spelling[MOST_CELLS_A_CHARACTER];
        int count = frame_text_spell(&text.start, cells->frame->ascii, spelling);
        for (int i = 0; i < count; i++) {
            put(cells, at, spelling[i], lettering.ink, style);
            at.x += POINTS_A_COLUMN;
        }
    }
}

CellDevice cell_device_begin(Frame *frame, Rect rect)
{
    Vec2 cell = {POINTS_A_COLUMN, POINTS_A_COLUMN * frame->aspect};
    return (CellDevice){
        .device = {.theme = frame->theme,
                   .cell = cell,
                   .shade = shade,
                   .path = draw_path,
                   .measure = measure,
                   .text = draw_text,
                   .symbol = draw_symbol},
        .frame = frame,
        .rect = rect,
        .cells = must_allocate((size_t)rect.columns * rect.rows + 1, sizeof(DrawnCell)),
        .tints = cell_tints_new(rect.columns, rect.rows, cell),
    };
}

/* A pattern that touched a label would read as part of it. */
static uint32_t pattern_at(const CellDevice *cells, int column, int row, Tint tint)
{
    const DrawnCell *left = drawn_cell_at(cells, (Vec2){column - 1, row}),
                    *right = drawn_cell_at(cells, (Vec2){column + 1, row});
    uint32_t pattern = tint == TINT_NONE ? 0 : (uint32_t)cells->patterns[tint_ink(tint)];
    if (!pattern || (left && left->has_symbol) || (right && right->has_symbol))
        return ' ';
    if (pattern == '^')
        return cells->frame->ascii ? pattern : U'░';
    if ((column + 2 * row) % 4 != 0)
        return ' ';
    return pattern == '`' && !cells->frame->ascii ? U'·' : pattern;
}

static Cell finished_cell(const CellDevice *cells, int column, int row)
{
    const Frame *frame = cells->frame;
    const DrawnCell *drawn = &cells->cells[row * cells->rect.columns + column];
    bool has_line = drawn->dots && (drawn->has_firm_line || !drawn->has_edge);
    if (!has_line && !drawn->has_symbol && frame->tinted && !frame->ascii)
        return cell_tints_block(&cells->tints, column, row);
    Vec2 middle = {(column + 0.5) * cells->device.cell.x, (row + 0.5) * cells->device.cell.y};
    uint8_t tint = (uint8_t)cell_tints_at(&cells->tints, middle);
    if (drawn->has_symbol) /* reversed text has the colour of its background */
        return (Cell){drawn->symbol.character, drawn->symbol.ink,
                      drawn->symbol.style & STYLE_REVERSE ? TINT_NONE : tint, drawn->symbol.style};
    if (has_line)
        return (Cell){frame->ascii ? (uint32_t)drawn->stroke : BRAILLE_BLANK + drawn->dots,
                      drawn->line_ink, tint, drawn->line_style};
    return (Cell){frame->tinted ? ' ' : pattern_at(cells, column, row, tint), INK_FAINT, tint, 0};
}

void cell_device_end(CellDevice *cells)
{
    Rect rect = cells->rect;
    for (int row = 0; row < rect.rows; row++) {
        for (int column = 0; column < rect.columns; column++) {
            Cell cell = finished_cell(cells, column, row);
            frame_text_cell(cells->frame, rect.column + column, rect.row + rect.rows - 1 - row,
                            (TextStyle){cell.ink, cell.tint, cell.style}, cell.character);
        }
    }
    free(cells->cells);
    cell_tints_free(&cells->tints);
}
