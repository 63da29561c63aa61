/* Lists the sets whose lowest point is `first`, by taking or leaving each later point in turn. */
#include "engine/optimum/candidate_sets.h"
#include "engine/optimum/fit/fit.h"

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

bool candidate_sets_in_space(const Selection *points, uint32_t first, IdSpan near, IdLists *sets,
                             Effort *effort)
{
    Listing listing = {.points = points, .sets = sets, .effort = effort};
    size_t earlier = 0;
    while (earlier < near.count && near.items[earlier] <= first)
        earlier++;
    bool ok = id_list_reserve(&listing.taken, near.count) && id_list_add(&listing.taken, first) &&
              extend(&listing, (IdSpan){near.items + earlier, near.count - earlier});
    id_list_clear(&listing.taken);
    id_list_clear(&listing.trial);
    return ok;
}
