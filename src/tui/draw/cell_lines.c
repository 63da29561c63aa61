#include "tui/draw/cell_lines.h"

/* In points. Finer dashes than the dots can show make an unbroken line. */
#define THICK 2.0
#define LEAST_GAP 2.5
#define EDGE_REACH 2.0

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

void cell_lines_stroke(CellDevice *cells, const Path *path, const Pen *pen)
{
    double travelled = 0;
    for (size_t i = 1; i < path->count; i++)
        if (!path->vertices[i].starts_ring)
            stroke_segment(cells, path->vertices[i - 1].at, path->vertices[i].at, pen, &travelled);
    if (travelled < POINTS_A_COLUMN && pen->dash == 0)
        plot(cells, path->vertices[0].at, (Vec2){1, 0}, pen);
}

void cell_lines_speck(CellDevice *cells, Vec2 at, const Pen *pen)
{
    plot(cells, at, (Vec2){1, 0}, pen);
}
