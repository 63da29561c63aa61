#include "course/quiz/grid_point.h"

Place grid_point_of(const Space *space, const Coord *point)
{
    Place place = {{0}};
    space_copy_point(space, point, place.at);
    return place;
}

Place grid_point_sum(Place a, Place b)
{
    return (Place){{a.at[0] + b.at[0], a.at[1] + b.at[1], a.at[2] + b.at[2]}};
}

Place grid_point_difference(Place a, Place b)
{
    return (Place){{a.at[0] - b.at[0], a.at[1] - b.at[1], a.at[2] - b.at[2]}};
}

Place grid_point_left(Place vector)
{
    return (Place){{-vector.at[1], vector.at[0]}};
}

/* Rounded down, by Newton's method. */
static Wide square_root(Wide square)
{
    Wide root = (Wide)1 << 40;
    for (Wide next; (next = (root + square / root) / 2) < root;)
        root = next;
    return root;
}

Place grid_point_along(Place from, Place toward, int length)
{
    const Coord *v = toward.at;
    Wide size = square_root((Wide)v[0] * v[0] + (Wide)v[1] * v[1]);
    for (int i = 0; i < 2; i++) {
        Coord shift = (Coord)((Wide)v[i] * length * HUNDREDTH / size);
        from.at[i] += coord_round(shift, OPEN_PLACES_STEP);
    }
    return from;
}

bool grid_point_within(const Space *space, const Coord *a, const Coord *b, int length)
{
    return space_covers(&(Space){space->kind, space->dim, length * HUNDREDTH}, a, b);
}

int grid_point_random_whole(Random *random, int least, int most)
{
    return least + (int)random_below(random, (size_t)most - least + 1);
}

static Place random_in_box(Random *random, int dim, Place centre, Coord step, int steps)
{
    for (int i = 0; i < dim; i++)
        centre.at[i] += grid_point_random_whole(random, -steps, steps) * step;
    return centre;
}

Place grid_point_random(Random *random, const Space *space, Place centre, int least, int most)
{
    for (;;) {
        /* A quarter more, since hexagonal coordinates go beyond the length. */
        Place place = random_in_box(random, space->dim, centre, OPEN_PLACES_STEP, most / 4);
        if (grid_point_within(space, centre.at, place.at, most) &&
            (least == 0 || !grid_point_within(space, centre.at, place.at, least - 1)))
            return place;
    }
}

Place grid_point_random_lattice(Random *random, const Space *space, Place centre, int reach)
{
    return random_in_box(random, space->dim, centre, COORD_ONE, reach);
}
