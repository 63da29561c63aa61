#include "engine/geometry/hexagons.h"

#include <math.h>

#include "base/random.h"

/* The largest whole number whose square is at most 3 n^2. The estimate only saves steps. */
static Coord times_root_three(Coord n)
{
    Coord result = (Coord)((double)n * sqrt(3));
    while ((Wide)result * result <= (Wide)3 * n * n)
        result++;
    while ((Wide)result * result > (Wide)3 * n * n)
        result--;
    return result;
}

Hexagons hexagons_for_seed(Coord radius, uint64_t seed)
{
    Hexagons hexagons = {radius, times_root_three(radius / 2), radius / 2, {0}};
    /* One hexagon wide and one row high: every position of the tiling comes up exactly once. */
    Random random = random_stream(seed, 0);
    hexagons.shift[0] = (Coord)random_below_large(&random, 2 * hexagons.half_width);
    hexagons.shift[1] = (Coord)random_below_large(&random, 3 * hexagons.half_side);
    return hexagons;
}

/* The centre nearest to the point within one row, counted up from the row just below the point. */
static void centre_in_row(const Hexagons *hexagons, const Coord *point, int up, Coord *centre)
{
    Coord half = hexagons->half_width, height = 3 * hexagons->half_side;
    int64_t row = floor_divide(point[1] - hexagons->shift[1], height) + up;
    Coord first = hexagons->shift[0] + (row % 2 != 0 ? half : 0);
    centre[0] = first + floor_divide(point[0] - first + half, 2 * half) * 2 * half;
    centre[1] = hexagons->shift[1] + row * height;
}

static Wide squared_gap(const Coord *a, const Coord *b)
{
    return (Wide)(a[0] - b[0]) * (a[0] - b[0]) + (Wide)(a[1] - b[1]) * (a[1] - b[1]);
}

/* A point belongs to the nearest centre. Rounding the width down only brings that one nearer. */
void hexagons_centre(const Hexagons *hexagons, const Coord *point, Coord *centre)
{
    Coord below[2], above[2];
    centre_in_row(hexagons, point, 0, below);
    centre_in_row(hexagons, point, 1, above);
    const Coord *nearest = squared_gap(point, below) <= squared_gap(point, above) ? below : above;
    centre[0] = nearest[0];
    centre[1] = nearest[1];
}

Vec2 hexagons_corner(const Hexagons *hexagons, int i)
{
    static const int corners[6][2] = {{1, 1}, {0, 2}, {-1, 1}, {-1, -1}, {0, -2}, {1, -1}};
    return (Vec2){coord_to_double(corners[i][0] * hexagons->half_width),
                  coord_to_double(corners[i][1] * hexagons->half_side)};
}

/* A hexagon fits in the disk, so it cannot hold the disk's centre with every side out of reach. */
static bool overlaps(const Hexagons *hexagons, const Coord *centre, const Coord *disk)
{
    Vec2 at = {coord_to_double(disk[0] - centre[0]), coord_to_double(disk[1] - centre[1])};
    for (int i = 0; i < 6; i++) {
        Vec2 from = hexagons_corner(hexagons, i);
        Vec2 side = vec2_sub(hexagons_corner(hexagons, (i + 1) % 6), from);
        double along = fmax(0, fmin(1, vec2_dot(vec2_sub(at, from), side) / vec2_dot(side, side)));
        if (vec2_distance(at, vec2_add(from, vec2_scale(side, along))) <
            coord_to_double(hexagons->radius))
            return true;
    }
    return false;
}

TilesMet hexagons_met(const Hexagons *hexagons, const Coord *disk)
{
    TilesMet met = {0};
    for (int up = -1; up <= 2; up++) {
        Coord nearest[2];
        centre_in_row(hexagons, disk, up, nearest);
        for (Coord right = -2; right <= 2; right += 2) {
            Coord *centre = met.centres[met.count];
            centre[0] = nearest[0] + right * hexagons->half_width;
            centre[1] = nearest[1];
            met.count += met.count < HEXAGONS_MOST_MET && overlaps(hexagons, centre, disk);
        }
    }
    return met;
}
