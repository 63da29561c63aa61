#include "tui/draw/cell_tints.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/must_allocate.h"

enum { ACROSS = 4, UP = 8, SAMPLES = ACROSS * UP };
#define PALEST 0.1
#define SOLID 0.8

/* Which samples each block element fills: one hexadecimal digit a row, the bottom row last, and its
 * left sample in the lowest bit. The other elements are these with their two colours swapped. */
static const struct {
    uint32_t character, samples;
} blocks[] = {
    {U' ', 0x00000000}, {U'▁', 0x0000000F}, {U'▂', 0x000000FF}, {U'▃', 0x00000FFF},
    {U'▄', 0x0000FFFF}, {U'▅', 0x000FFFFF}, {U'▆', 0x00FFFFFF}, {U'▇', 0x0FFFFFFF},
    {U'▎', 0x11111111}, {U'▌', 0x33333333}, {U'▊', 0x77777777}, {U'▖', 0x00003333},
    {U'▗', 0x0000CCCC}, {U'▘', 0x33330000}, {U'▝', 0xCCCC0000},
};

CellTints cell_tints_new(int columns, int rows, Vec2 cell)
{
    size_t count = (size_t)columns * rows * SAMPLES + 1;
    return (CellTints){columns * ACROSS, rows * UP, cell, must_allocate(count, 1),
                       must_allocate(count, sizeof(bool))};
}

void cell_tints_free(CellTints *tints)
{
    free(tints->samples);
    free(tints->crossings);
}

static Vec2 in_samples(const CellTints *tints, Vec2 at)
{
    return (Vec2){at.x / tints->cell.x * ACROSS, at.y / tints->cell.y * UP};
}

/* The first of `count` samples whose middle lies at `edge` or beyond. */
static int first_from(double edge, int count)
{
    return edge > 0 ? (edge < count ? (int)ceil(edge - 0.5) : count) : 0;
}

/* Marks where each row of samples crosses the path, and returns the path's bounds. */
static Box mark_crossings(CellTints *tints, const Path *path)
{
    Box bounds = box_empty();
    for (size_t i = 0; i < path->count; i++) {
        Vec2 to = in_samples(tints, path->vertices[i].at);
        Vec2 from =
            path->vertices[i].starts_ring ? to : in_samples(tints, path->vertices[i - 1].at);
        bounds = box_union(bounds, (Box){to, to});
        int end = first_from(fmax(from.y, to.y), tints->height);
        for (int y = first_from(fmin(from.y, to.y), tints->height); y < end; y++) {
            double share = (y + 0.5 - from.y) / (to.y - from.y);
            int x = first_from(vec2_mix(from, to, share).x, tints->width);
            if (x < tints->width)
                tints->crossings[y * tints->width + x] ^= true;
        }
    }
    return bounds;
}

/* Finds and removes the first crossing from `x` on. `end` if there is none before that. */
static int take_crossing(bool *row, int x, int end)
{
    bool *found = memchr(row + x, true, end - x);
    if (found)
        *found = false;
    return found ? (int)(found - row) : end;
}

/* Eight at a time where they are alike, as nearly all are. */
static void recolour(uint8_t *samples, int count, const uint8_t over[TINT_COUNT])
{
    for (int i = 0; i < count;) {
        if (i + 8 < count && memcmp(samples + i, samples + i + 1, 8) == 0) {
            memset(samples + i, over[samples[i]], 8);
            i += 8;
        } else {
            samples[i] = over[samples[i]];
            i++;
        }
    }
}

void cell_tints_fill(CellTints *tints, const Path *path, const Pen *pen)
{
    if (pen->opacity < PALEST || (pen->ink < INK_CASE && pen->ink != INK_PAPER))
        return;
    uint8_t over[TINT_COUNT];
    for (Tint under = 0; under < TINT_COUNT; under++)
        over[under] =
            (uint8_t)(pen->ink == INK_PAPER
                          ? TINT_NONE
                          : tint_of(pen->ink,
                                    pen->opacity > SOLID ? TINT_LEVELS : tint_level(under) + 1));
    Box bounds = mark_crossings(tints, path);
    int left = first_from(bounds.low.x - 1, tints->width),
        top = first_from(bounds.high.y, tints->height);
    int right = first_from(bounds.high.x + 2, tints->width);
    for (int y = first_from(bounds.low.y, tints->height); y < top; y++) {
        size_t row = (size_t)y * tints->width;
        for (int x = left; x < right;) {
            int start = take_crossing(&tints->crossings[row], x, right);
            x = take_crossing(&tints->crossings[row], start, right);
            recolour(&tints->samples[row + start], x - start, over);
        }
    }
}

void cell_tints_shade(CellTints *tints, Vec2 centre, double radius, Theme theme)
{
    /* Where each band ends, in radii from the brightest place. The palest level is not used. */
    enum { BANDS = TINT_LEVELS - 1 };
    static const double bands[BANDS - 1] = {0.72, 1.16};
    Vec2 light = vec2_add(centre, vec2_scale(SHADING_LIGHT, radius));
    Vec2 grain = {tints->cell.x / ACROSS, tints->cell.y / UP};
    uint8_t lit[BANDS][TINT_COUNT] = {{TINT_NONE}};
    for (int band = 0; band < BANDS; band++)
        for (Tint tint = TINT_NONE + 1; tint < TINT_COUNT; tint++)
            lit[band][tint] = (uint8_t)tint_of(
                tint_ink(tint), theme == THEME_LIGHT ? band + 2 : TINT_LEVELS - band);
    for (int y = 0; y < tints->height; y++) {
        double up = (y + 0.5) * grain.y,
               half = sqrt(fmax(0, pow(radius, 2) - pow(up - centre.y, 2)));
        int end = first_from((centre.x + half) / grain.x, tints->width);
        for (int x = first_from((centre.x - half) / grain.x, tints->width); x < end; x++) {
            Vec2 off = vec2_scale(vec2_sub((Vec2){(x + 0.5) * grain.x, up}, light), 1 / radius);
            int band = 0;
            while (band < BANDS - 1 && vec2_dot(off, off) > bands[band] * bands[band])
                band++;
            uint8_t *sample = &tints->samples[y * tints->width + x];
            *sample = lit[band][*sample];
        }
    }
}

Tint cell_tints_at(const CellTints *tints, Vec2 at)
{
    at = in_samples(tints, at);
    bool inside = at.x >= 0 && at.x < tints->width && at.y >= 0 && at.y < tints->height;
    return inside ? tints->samples[(int)at.y * tints->width + (int)at.x] : TINT_NONE;
}

static int count_bits(uint32_t bits)
{
    return __builtin_popcount(bits);
}

/* Takes the tint with the most samples out of `where`. */
static uint32_t take_commonest(uint32_t where[TINT_COUNT], uint8_t *tint)
{
    *tint = 0;
    for (int other = 1; other < TINT_COUNT; other++)
        if (where[other] && count_bits(where[other]) > count_bits(where[*tint]))
            *tint = (uint8_t)other;
    uint32_t samples = where[*tint];
    where[*tint] = 0;
    return samples;
}

Cell cell_tints_block(const CellTints *tints, int column, int row)
{
    const uint8_t *corner = &tints->samples[row * UP * tints->width + column * ACROSS];
    Cell best = {' ', INK_TEXT, *corner, 0};
    uint8_t first, second;
    uint32_t unlike = 0, four;
    for (size_t y = 0; y < UP; y++) {
        memcpy(&four, corner + y * tints->width, sizeof four);
        unlike |= four ^ *corner * UINT32_C(0x01010101);
    }
    if (!unlike)
        return best;
    uint32_t where[TINT_COUNT] = {0};
    for (int i = 0; i < SAMPLES; i++)
        where[corner[i / ACROSS * tints->width + i % ACROSS]] |= UINT32_C(1) << i;
    uint32_t firsts = take_commonest(where, &first), seconds = take_commonest(where, &second);
    int most = 0;
    for (size_t i = 0; i < 2 * COUNT_OF(blocks); i++) {
        uint32_t of_second = i % 2 ? ~blocks[i / 2].samples : blocks[i / 2].samples;
        int right = count_bits((seconds & of_second) | (firsts & ~of_second));
        if (right > most)
            best = (Cell){blocks[i / 2].character, (uint8_t)INK_OF_TINT(i % 2 ? first : second),
                          i % 2 ? second : first, 0};
        most = right > most ? right : most;
    }
    return best;
}
