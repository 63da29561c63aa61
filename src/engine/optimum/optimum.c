#include "engine/optimum/optimum.h"

#include "base/text.h"
#include "engine/optimum/fit/fit.h"
#include "engine/optimum/refine.h"

/* Each interval starts at the lowest uncovered point, and no interval holds two of those. */
static bool solve_line(const PointSet *set, Optimum *optimum)
{
    for (uint32_t first = 0, next = 0; first < set->count; first = next) {
        while (next < set->count &&
               set->points[next] - set->points[first] <= 2 * set->space->radius)
            next++;
        Coord centre = (set->points[first] + set->points[next - 1]) / 2;
        if (!witness_add(optimum->cover, &centre, NULL))
            return false;
        optimum->lower++;
    }
    return true;
}

static bool solve(const OptimumQuery *query, Optimum *optimum)
{
    Selection points = {query->space, query->points, {.count = query->point_count}};
    Effort effort = {EFFORT_UNLIMITED, query->cancel};
    RationalPoint *centre = NULL;
    Fit fit = fit_one_ball(&points, &effort, &centre);
    if (fit != FIT_NO) {
        optimum->lower = 1;
        return fit == FIT_YES && witness_add_rational(optimum->cover, centre, NULL);
    }
    PointSet set;
    bool ok = point_set_init(&set, &points, query->cancel);
    if (query->space->dim == 1)
        ok = ok && solve_line(&set, optimum);
    else
        ok = ok && refine_solve(&set, set.space->dim == 2 && set.count <= OPTIMUM_EXACT_POINTS,
                                &optimum->lower, optimum->cover, query->cancel);
    point_set_clear(&set);
    if (optimum->lower < 2) /* as one ball has been ruled out */
        optimum->lower = 2;
    return ok;
}

static bool adopt_known_cover(const OptimumQuery *query, Optimum *optimum)
{
    if (!query->known_cover || query->known_count >= witness_count(optimum->cover))
        return true;
    Witness *known = witness_new(query->space);
    bool ok = known != NULL;
    for (size_t i = 0; ok && i < query->known_count; i++)
        ok = witness_add(known, query->known_cover + i * query->space->dim, NULL);
    if (ok && witness_covers(known, query->points, query->point_count, NULL)) {
        witness_free(optimum->cover);
        optimum->cover = known;
    } else {
        witness_free(known);
    }
    return ok;
}

bool optimum_solve(const OptimumQuery *query, Optimum *optimum, Error *error)
{
    *optimum = (Optimum){0};
    if (query->point_count >= NO_ID)
        return FAIL(error, "too many points to find OPT: %zu", query->point_count);
    optimum->cover = witness_new(query->space);
    bool ok = optimum->cover && (query->point_count == 0 ||
                                 (solve(query, optimum) && adopt_known_cover(query, optimum)));
    bool cancelled = cancel_requested(query->cancel);
    if (!ok || cancelled) {
        optimum_clear(optimum);
        return cancelled ? FAIL(error, "the search for OPT was cancelled") : FAIL_NO_MEMORY(error);
    }
    optimum->upper = witness_count(optimum->cover);
    return true;
}

void optimum_clear(Optimum *optimum)
{
    witness_free(optimum->cover);
    *optimum = (Optimum){0};
}

Phrase optimum_phrase(const Optimum *optimum)
{
    if (optimum->upper == optimum->lower)
        return text_phrase("%zu", optimum->lower);
    return text_phrase("%zu to %zu", optimum->lower, optimum->upper);
}

/* balls / opt to two decimals; `bias`, from 0 to opt - 1, says which way to round. */
static CoordText ratio_text(size_t balls, size_t opt, size_t bias)
{
    return coord_text((Coord)((100 * balls + bias) / opt) * (COORD_ONE / 100));
}

Phrase optimum_ratio_phrase(const Optimum *optimum, size_t balls)
{
    size_t lower = optimum->lower, upper = optimum->upper;
    if (lower == 0)
        return (Phrase){"undefined"};
    if (lower == upper)
        return text_phrase("%s", ratio_text(balls, upper, upper / 2).text);
    return text_phrase("%s to %s", ratio_text(balls, upper, 0).text,
                       ratio_text(balls, lower, lower - 1).text);
}
