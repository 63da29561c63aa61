/* The centres of the disks that hold a set form a region with arcs for sides. Each corner has two
 * points on the rim, and going round the region, some corner has them in rising order. So one disk
 * a pair is enough: the one with its centre on the left. */
#include <math.h>

#include "engine/optimum/candidate_sets.h"
#include "engine/optimum/rational.h"

enum { STEPS_PER_TEST = 12 };

/* Point p is in the disk when 2 (a - p) . (b - p) <= det(b - a, p - a) sqrt(above / below). */
typedef struct {
    const Space *space;
    const Coord *a, *b;
    Wide above, below;
    double root;
} Disk;

static Disk disk_through(const Space *space, const Coord *a, const Coord *b)
{
    Wide chord = inner_twice(space, a, b, b) / 2,
         diameter = (Wide)4 * space->radius * space->radius;
    /* A hexagonal cell's area is sqrt(3/4). */
    Wide above = (space->kind == SPACE_HEX ? 3 : 4) * (diameter - chord);
    return (Disk){space, a, b, above, chord, sqrt((double)above / (double)chord)};
}

/* The product of `value`, its size and `factor`: a square that keeps its sign. */
static void signed_square(mpz_t out, Wide value, Wide factor)
{
    mpz_t term;
    mpz_init(term);
    integer_set(term, value);
    mpz_abs(out, term);
    mpz_mul(out, out, term);
    integer_set(term, factor);
    mpz_mul(out, out, term);
    mpz_clear(term);
}

static bool disk_holds(const Disk *disk, const Coord *p)
{
    const Coord *a = disk->a, *b = disk->b;
    Wide inner = inner_twice(disk->space, p, a, b);
    Wide det = (Wide)(b[0] - a[0]) * (p[1] - a[1]) - (Wide)(b[1] - a[1]) * (p[0] - a[0]);
    /* Nothing cancels on either side, so each is right to fifteen digits. */
    double left = (double)inner, right = (double)det * disk->root;
    if (fabs(left - right) >= 1e-12 * fabs(left))
        return left <= right;
    mpz_t exact_left, exact_right;
    mpz_inits(exact_left, exact_right, NULL);
    signed_square(exact_left, inner, disk->below);
    signed_square(exact_right, det, disk->above);
    bool holds = mpz_cmp(exact_left, exact_right) <= 0;
    mpz_clears(exact_left, exact_right, NULL);
    return holds;
}

bool candidate_sets_in_plane(const Selection *points, uint32_t first, IdSpan near, IdLists *sets,
                             Effort *effort)
{
    if (near.count <= 2)
        return id_lists_add(sets, near);
    for (size_t i = 0; i < near.count && effort_left(effort); i++) {
        if (near.items[i] <= first)
            continue;
        Disk disk = disk_through(points->space, selection_point(points, first),
                                 selection_point(points, near.items[i]));
        for (size_t k = 0; k < near.count; k++)
            if (disk_holds(&disk, selection_point(points, near.items[k])) &&
                !id_list_add(&sets->items, near.items[k]))
                return false;
        if (!id_lists_close(sets))
            return false;
        effort_spend(effort, STEPS_PER_TEST * near.count);
    }
    return true;
}
