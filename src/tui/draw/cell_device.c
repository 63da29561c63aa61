#include "tui/draw/cell_device.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "tui/draw/cell_lines.h"
#include "tui/frame_text.h"

#define BRAILLE_BLANK UINT32_C(0x2800)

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
    cell_lines_stroke(cells, path, pen);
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
        cell_lines_speck(cells, at, pen);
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
