#include "engine/optimum/subsample.h"

#include <stdlib.h>

#include "engine/optimum/fit/fit.h"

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
    uint32_t nearest = 0;
    Wide least = -1;
    for (uint32_t i = 0; i < count; i++) {
        if (!selection_in_reach(space, point, centre_of(sampling, i)))
            continue;
        Wide distance = inner_twice(space, centre_of(sampling, i), point, point);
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

bool subsample_narrow(const Selection *points, const bool *apart, Clustering *best, Effort *effort)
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
