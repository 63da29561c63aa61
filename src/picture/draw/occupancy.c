#include "picture/draw/occupancy.h"

#include <stdlib.h>

#include "base/must_allocate.h"

#define FINE_GRAIN 2.0
/* A box that ends on the edge of a cell does not reach into the next. */
#define HAIR 1e-6

typedef struct {
    int left, right, bottom, top; /* right and top are just past the end */
} CellRange;

static int cell_within(double place, int cells)
{
    return place > 0 ? (place < cells ? (int)place : cells) : 0;
}

static CellRange cells_under(const Occupancy *occupancy, Box box)
{
    Vec2 low = vec2_sub(box.low, occupancy->origin), high = vec2_sub(box.high, occupancy->origin);
    return (CellRange){cell_within(low.x / occupancy->grain.x + HAIR, occupancy->columns),
                       cell_within(high.x / occupancy->grain.x + 1 - HAIR, occupancy->columns),
                       cell_within(low.y / occupancy->grain.y + HAIR, occupancy->rows),
                       cell_within(high.y / occupancy->grain.y + 1 - HAIR, occupancy->rows)};
}

Occupancy occupancy_new(Box picture, Vec2 cell)
{
    Vec2 grain = cell.x > 0 ? cell : (Vec2){FINE_GRAIN, FINE_GRAIN}, size = box_size(picture);
    int columns = (int)(size.x / grain.x) + 1, rows = (int)(size.y / grain.y) + 1;
    return (Occupancy){picture.low, grain, columns, rows, must_allocate(columns, rows)};
}

void occupancy_free(Occupancy *occupancy)
{
    free(occupancy->cells);
}

void occupancy_add_box(Occupancy *occupancy, Box box, Occupant occupant)
{
    CellRange range = cells_under(occupancy, box);
    for (int y = range.bottom; y < range.top; y++)
        for (int x = range.left; x < range.right; x++)
            if (occupancy->cells[y * occupancy->columns + x] < occupant)
                occupancy->cells[y * occupancy->columns + x] = (uint8_t)occupant;
}

void occupancy_add_line(Occupancy *occupancy, Vec2 from, Vec2 to, Occupant occupant)
{
    int steps = (int)(vec2_distance(from, to) / occupancy->grain.x * 1.5) + 1;
    for (int i = 0; i <= steps; i++) {
        Vec2 at = vec2_mix(from, to, (double)i / steps);
        occupancy_add_box(occupancy, (Box){at, {at.x + 0.01, at.y + 0.01}}, occupant);
    }
}

Occupants occupancy_in(const Occupancy *occupancy, Box box)
{
    CellRange range = cells_under(occupancy, box);
    int sum = 0, highest = 0;
    for (int y = range.bottom; y < range.top; y++) {
        for (int x = range.left; x < range.right; x++) {
            int occupant = occupancy->cells[y * occupancy->columns + x];
            sum += occupant < OCCUPIED_BY_LINE ? occupant : OCCUPIED_BY_LINE;
            highest = occupant > highest ? occupant : highest;
        }
    }
    return (Occupants){sum * sqrt(occupancy->grain.x * occupancy->grain.y), highest};
}
