#include "engine/optimum/clustering.h"

#include <math.h>
#include <stdlib.h>

#include "engine/geometry/max_norm.h"
#include "engine/optimum/effort.h"
#include "engine/optimum/fit/fit.h"
#include "engine/optimum/point_set.h"
#include "engine/optimum/rational.h"
#include "engine/optimum/selection.h"
#include "engine/optimum/set_cover.h"

/* Turns covering by balls into set cover. Each set listed fits in a ball, and when every point has
 * had its turn as `first`, whatever fits in a ball lies within one of them. */

/* In the plane. The centres of the disks that hold a set form a region with arcs for sides. Each
 * corner has two points on the rim, and going round the region, some corner has them in rising
 * order. So one disk a pair is enough: the one with its centre on the left. */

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
    Wide chord = space_inner_twice(space, a, b, b) / 2,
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
    Wide inner = space_inner_twice(disk->space, p, a, b);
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

/* The points are distinct, and are numbered by their place in the selection. `near` lists those
 * within reach of `first`, itself included, in rising order. The sets are complete only if effort
 * is left. False without memory or if cancelled. */
static bool list_sets_in_plane(const Selection *points, uint32_t first, IdSpan near, IdLists *sets,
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

/* In any dimension, and much more slowly: the sets that hold the first of `near`, by taking or
 * leaving each later point in turn. */

typedef struct {
    const Selection *points;
    IdLists *sets;
    Effort *effort;
    IdList taken;
    IdList trial; /* what selects the points of one question */
} Listing;

static bool add_to_trial(Listing *listing, IdSpan places)
{
    for (size_t i = 0; i < places.count; i++)
        if (!id_list_add(&listing->trial, listing->points->chosen.items[places.items[i]]))
            return false;
    return true;
}

/* The newest come first, since a ball's first point is the quickest to rule it out. */
static Fit fit_with(Listing *listing, IdSpan more)
{
    listing->trial.count = 0;
    if (!add_to_trial(listing, more) || !add_to_trial(listing, id_list_span(&listing->taken)))
        return FIT_STOPPED;
    Selection trial = *listing->points;
    trial.chosen = id_list_span(&listing->trial);
    return fit_one_ball(&trial, listing->effort, NULL);
}

static bool keep_fitting(Listing *listing, IdSpan open, IdList *fitting)
{
    fitting->count = 0;
    for (size_t i = 0; i < open.count && effort_left(listing->effort); i++) {
        Fit fit = fit_with(listing, (IdSpan){open.items + i, 1});
        if (fit == FIT_STOPPED || (fit == FIT_YES && !id_list_add(fitting, open.items[i])))
            return false;
    }
    return true;
}

/* Each point that is `open` fits with those taken. */
// NOLINTNEXTLINE(misc-no-recursion): each level takes a point and costs steps
static bool extend(Listing *listing, IdSpan open)
{
    IdList fitting = {0};
    bool ok = true;
    while (ok && effort_left(listing->effort)) {
        Fit fit = open.count <= 1 ? FIT_YES : fit_with(listing, open);
        if (fit != FIT_NO) {
            ok = fit == FIT_YES &&
                 id_list_append(&listing->sets->items, id_list_span(&listing->taken)) &&
                 id_lists_add(listing->sets, open);
            break;
        }
        listing->taken.items[listing->taken.count++] = open.items[0];
        open = (IdSpan){open.items + 1, open.count - 1};
        ok = keep_fitting(listing, open, &fitting) && extend(listing, id_list_span(&fitting));
        listing->taken.count--;
    }
    id_list_clear(&fitting);
    return ok;
}

static bool list_sets_in_space(const Selection *points, IdSpan near, IdLists *sets, Effort *effort)
{
    Listing listing = {.points = points, .sets = sets, .effort = effort};
    bool ok = id_list_reserve(&listing.taken, near.count) &&
              id_list_add(&listing.taken, near.items[0]) &&
              extend(&listing, (IdSpan){near.items + 1, near.count - 1});
    id_list_clear(&listing.taken);
    id_list_clear(&listing.trial);
    return ok;
}

/* Cubes: one can be slid until its low side on each axis touches a point. */

/* The least coordinate from `least` on, or INT64_MAX if there is none. */
static Coord lowest_from(const Selection *points, IdSpan among, int axis, Coord least)
{
    Coord lowest = INT64_MAX;
    for (size_t i = 0; i < among.count; i++) {
        Coord value = selection_point(points, among.items[i])[axis];
        lowest = value >= least && value < lowest ? value : lowest;
    }
    return lowest;
}

/* The `open` points fit on the axes before this one. Along it the cube moves on just far enough to
 * take in another point each time. */
// NOLINTNEXTLINE(misc-no-recursion): one level an axis
static bool list_sets_in_cubes(const Selection *points, IdSpan open, int axis, IdLists *sets,
                               Effort *effort)
{
    if (axis == points->space->dim)
        return id_lists_add(sets, open);
    Coord side = 2 * points->space->radius;
    IdList inside = {0};
    bool ok = id_list_reserve(&inside, open.count);
    for (Coord next = -COORD_LIMIT; ok && next != INT64_MAX && effort_left(effort);) {
        Coord low = lowest_from(points, open, axis, next - side);
        next = lowest_from(points, open, axis, low + side + 1);
        inside.count = 0;
        for (size_t i = 0; i < open.count; i++) {
            Coord value = selection_point(points, open.items[i])[axis];
            if (value >= low && value < next)
                inside.items[inside.count++] = open.items[i];
        }
        effort_spend(effort, STEPS_PER_TEST * (open.count + 4));
        ok = list_sets_in_cubes(points, id_list_span(&inside), axis + 1, sets, effort);
    }
    id_list_clear(&inside);
    return ok;
}

static bool list_sets(const Selection *points, uint32_t first, IdSpan near, IdLists *sets,
                      Effort *effort)
{
    if (space_is_round(points->space) && points->space->dim == 2)
        return list_sets_in_plane(points, first, near, sets, effort);
    while (near.items[0] < first)
        near = (IdSpan){near.items + 1, near.count - 1};
    return space_is_round(points->space) ? list_sets_in_space(points, near, sets, effort)
                                         : list_sets_in_cubes(points, near, 0, sets, effort);
}

enum { STEPS_TO_INDEX = 200 };

static bool list_candidates(const Selection *points, IdLists *sets, Effort *effort)
{
    PointSet set;
    IdList near = {0};
    bool ok =
        point_set_init(&set, points, effort->cancel) && id_list_reserve(&sets->ends, set.count);
    effort_spend(effort, STEPS_TO_INDEX * points->chosen.count);
    for (uint32_t i = 0; ok && i < set.count && effort_left(effort); i++) {
        ok = point_set_within_reach(&set, i, NULL, &near, effort);
        id_list_sort(&near);
        ok = ok && list_sets(points, i, id_list_span(&near), sets, effort);
    }
    id_list_clear(&near);
    point_set_clear(&set);
    return ok;
}

static bool keep_clusters(const Selection *points, const IdLists *sets, IdSpan labels,
                          IdLists *clusters)
{
    id_lists_clear(clusters);
    for (size_t i = 0; i < labels.count; i++) {
        IdSpan set = id_lists_get(sets, labels.items[i]);
        for (size_t k = 0; k < set.count; k++)
            if (!id_list_add(&clusters->items, points->chosen.items[set.items[k]]))
                return false;
        if (!id_lists_close(clusters))
            return false;
    }
    return true;
}

bool clustering_narrow(const Selection *points, Clustering *best, Effort *effort)
{
    IdLists sets = {0};
    SetCover cover = {.lower = best->lower, .upper = best->upper};
    bool ok = list_candidates(points, &sets, effort);
    if (ok && effort_left(effort))
        ok = set_cover_solve(&sets, (uint32_t)points->chosen.count, &cover, effort);
    if (ok && cover.labels.count > 0)
        ok = keep_clusters(points, &sets, id_list_span(&cover.labels), &best->clusters);
    best->lower = cover.lower;
    best->upper = cover.upper;
    id_list_clear(&cover.labels);
    id_lists_clear(&sets);
    return ok;
}

bool clustering_add_balls(const Selection *points, const Clustering *best, Witness *cover,
                          Effort *effort)
{
    Selection cluster = *points;
    for (uint32_t i = 0; i < id_lists_count(&best->clusters); i++) {
        RationalPoint *centre;
        cluster.chosen = id_lists_get(&best->clusters, i);
        if (fit_one_ball(&cluster, effort, &centre) != FIT_YES ||
            !witness_add_rational(cover, centre, NULL))
            return false;
    }
    return true;
}

/* What a sample needs is a lower bound for all. Its cover either serves for all, or shows which
 * points to add to the sample. */
typedef struct {
    const Selection *points;
    Effort *effort;
    IdList sample;  /* in rising order */
    Coord *centres; /* of the sample's cover, rounded */
    IdLists cells;  /* for each centre, the points that are nearest to it */
} Sampling;

static Selection select_numbers(const Sampling *sampling, IdSpan numbers)
{
    return (Selection){sampling->points->space, sampling->points->points, numbers};
}

static Coord *centre_of(const Sampling *sampling, size_t cell)
{
    return sampling->centres + cell * sampling->points->space->dim;
}

static bool find_centres(Sampling *sampling, const IdLists *clusters)
{
    for (uint32_t i = 0; i < id_lists_count(clusters); i++) {
        Selection cluster = select_numbers(sampling, id_lists_get(clusters, i));
        RationalPoint *centre;
        if (fit_one_ball(&cluster, sampling->effort, &centre) != FIT_YES)
            return false;
        rational_round(centre, centre_of(sampling, i));
        rational_free(centre);
    }
    return true;
}

static uint32_t nearest_centre(const Sampling *sampling, uint32_t count, const Coord *point)
{
    const Space *space = sampling->points->space;
    Space reach = space_with_radius(space, 2 * space->radius);
    uint32_t nearest = 0;
    Wide least = -1;
    for (uint32_t i = 0; i < count; i++) {
        if (!space_covers(&reach, point, centre_of(sampling, i)))
            continue;
        Wide distance = space_is_round(space)
                            ? space_inner_twice(space, centre_of(sampling, i), point, point)
                            : max_norm_distance(space, centre_of(sampling, i), point);
        if (least < 0 || distance < least) {
            least = distance;
            nearest = i;
        }
    }
    effort_spend(sampling->effort, count * space->dim + 20);
    return nearest;
}

static bool find_cells(Sampling *sampling, uint32_t count)
{
    IdSpan all = sampling->points->chosen;
    IdLists homes = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < all.count; i++) {
        uint32_t home = nearest_centre(sampling, count, selection_point(sampling->points, i));
        ok =
            id_lists_add(&homes, (IdSpan){&home, 1}) && !cancel_requested(sampling->effort->cancel);
    }
    ok = ok && id_lists_invert(&homes, count, &sampling->cells);
    for (size_t i = 0; ok && i < all.count; i++)
        sampling->cells.items.items[i] = all.items[sampling->cells.items.items[i]];
    id_lists_clear(&homes);
    return ok;
}

static bool sample_farthest(Sampling *sampling, const Selection *cell, const Coord *centre)
{
    uint32_t farthest = 0;
    double most = -1;
    for (size_t i = 0; i < cell->chosen.count; i++) {
        double distance = space_distance(cell->space, centre, selection_point(cell, i));
        if (distance > most) {
            most = distance;
            farthest = cell->chosen.items[i];
        }
    }
    for (size_t i = 0; i < sampling->sample.count; i++)
        if (sampling->sample.items[i] == farthest)
            return true;
    return id_list_add(&sampling->sample, farthest);
}

/* The cells become the best cover if each fits in a ball. Any that does not adds to the sample. */
static bool try_cells(Sampling *sampling, Clustering *best)
{
    IdLists fitting = {0};
    bool ok = true, all_fit = true;
    for (uint32_t i = 0; ok && i < id_lists_count(&sampling->cells); i++) {
        Selection cell = select_numbers(sampling, id_lists_get(&sampling->cells, i));
        if (cell.chosen.count == 0)
            continue;
        Fit fit = fit_one_ball(&cell, sampling->effort, NULL);
        all_fit = all_fit && fit == FIT_YES;
        if (fit == FIT_NO)
            ok = sample_farthest(sampling, &cell, centre_of(sampling, i));
        else
            ok = fit == FIT_YES && id_lists_add(&fitting, cell.chosen);
    }
    id_list_sort(&sampling->sample);
    if (ok && all_fit) {
        id_lists_clear(&best->clusters);
        best->clusters = fitting;
        best->upper = id_lists_count(&fitting);
    } else {
        id_lists_clear(&fitting);
    }
    return ok;
}

static bool run_round(Sampling *sampling, Clustering *best)
{
    Selection sample = select_numbers(sampling, id_list_span(&sampling->sample));
    Clustering found = {.lower = best->lower, .upper = best->upper};
    bool ok = clustering_narrow(&sample, &found, sampling->effort);
    best->lower = found.lower;
    if (ok && found.upper < best->upper)
        ok = find_centres(sampling, &found.clusters) &&
             find_cells(sampling, id_lists_count(&found.clusters)) && try_cells(sampling, best);
    id_lists_clear(&found.clusters);
    return ok;
}

bool clustering_narrow_by_sample(const Selection *points, const bool *apart, Clustering *best,
                                 Effort *effort)
{
    Sampling sampling = {.points = points, .effort = effort};
    sampling.centres = calloc(best->upper, points->space->dim * sizeof(Coord));
    bool ok = sampling.centres != NULL;
    for (size_t i = 0; ok && i < points->chosen.count; i++)
        if (apart[points->chosen.items[i]])
            ok = id_list_add(&sampling.sample, points->chosen.items[i]);
    for (size_t before = 0; ok && sampling.sample.count > before && best->lower < best->upper &&
                            effort_left(effort);) {
        before = sampling.sample.count;
        ok = run_round(&sampling, best);
    }
    free(sampling.centres);
    id_list_clear(&sampling.sample);
    id_lists_clear(&sampling.cells);
    return ok;
}
