#include "export/ink.h"

#include <stdlib.h>

#include "base/must_allocate.h"

#define STEP 0.7 /* in points: short enough to skip no cell */
#define LARGEST_MARKER 5.0

typedef struct {
    int left, right, bottom, top; /* right and top are just past the end */
} Cells;

static int cell_within(double place, int cells)
{
    return (int)fmin(fmax(place, 0), cells);
}

static Cells cells_under(const Ink *ink, Box box)
{
    Vec2 low = vec2_sub(box.low, ink->picture.low), high = vec2_sub(box.high, ink->picture.low);
    return (Cells){cell_within(low.x, ink->columns), cell_within(high.x + 1, ink->columns),
                   cell_within(low.y, ink->rows), cell_within(high.y + 1, ink->rows)};
}

Ink ink_new(const Page *page)
{
    Vec2 size = vec2_sub(page->picture.high, page->picture.low);
    Ink ink = {.picture = page->picture, .columns = (int)size.x, .rows = (int)size.y};
    ink.cells = must_allocate(ink.columns, ink.rows);
    return ink;
}

void ink_free(Ink *ink)
{
    free(ink->cells);
}

void ink_fill(Ink *ink, Box box, InkKind kind)
{
    Cells cells = cells_under(ink, box);
    for (int y = cells.bottom; y < cells.top; y++)
        for (int x = cells.left; x < cells.right; x++)
            if (ink->cells[y * ink->columns + x] < kind)
                ink->cells[y * ink->columns + x] = (unsigned char)kind;
}

InkCount ink_count(const Ink *ink, Box box)
{
    InkCount count = {0};
    Cells cells = cells_under(ink, box);
    for (int y = cells.bottom; y < cells.top; y++)
        for (int x = cells.left; x < cells.right; x++)
            count.cells[ink->cells[y * ink->columns + x]]++;
    return count;
}

static bool is_tint(const Pen *pen)
{
    return pen->width == 0 && pen->opacity < 1;
}

static void touch(Ink *ink, Vec2 at, double radius, const Pen *pen)
{
    bool faint = pen->width > 0 && (pen->opacity < 1 || pen->colour == COLOUR_SILVER);
    ink_fill(ink, box_around(at, radius), faint ? INK_FAINT : INK_FIRM);
}

static void note_arc(void *target, Arc arc, const Pen *pen)
{
    Ink *ink = target;
    ink->pieces += 4;
    if (pen->width == 0 && arc.radius < LARGEST_MARKER) {
        touch(ink, arc.centre, arc.radius, pen);
    } else if (!is_tint(pen)) {
        int steps = (int)(arc.radius * arc.sweep / STEP) + 1;
        for (int i = 0; i <= steps; i++)
            touch(ink, arc_point(arc, arc.sweep * i / steps), pen->width / 2, pen);
    }
}

static void note_segment(Ink *ink, Vec2 from, Vec2 to, const Pen *pen)
{
    int steps = (int)(vec2_distance(from, to) / STEP) + 1;
    for (int i = 0; i <= steps; i++)
        touch(ink, vec2_mix(from, to, (double)i / steps), pen->width / 2, pen);
}

static void note_path(void *target, const Path *path, const Pen *pen)
{
    Ink *ink = target;
    ink->pieces += path->count;
    for (size_t i = 0, ring = 0; i < path->count && !is_tint(pen); i++) {
        if (path->vertices[i].starts_ring)
            ring = i;
        else
            note_segment(ink, path->vertices[i - 1].at, path->vertices[i].at, pen);
        if (path_closes_at(path, i))
            note_segment(ink, path->vertices[i].at, path->vertices[ring].at, pen);
    }
}

const Device ink_device = {note_arc, note_path};
