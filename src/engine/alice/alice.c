#include "engine/alice/alice.h"

#include <string.h>

const AliceType *alice_find(const char *name)
{
    for (const AliceType *const *alice = alice_types; *alice; alice++)
        if (strcmp((*alice)->name, name) == 0)
            return *alice;
    return NULL;
}

static bool suits_space(const AliceType *alice, const Space *space, Error *error)
{
    if (alice->move && space->kind != alice->space)
        return FAIL(error, "Alice %s plays only in --space %s, not %s", alice->name,
                    space_kind_name(alice->space), space_kind_name(space->kind));
    if (space_is_lattice(space) ||
        (space->dim >= alice->least_dim && space->dim <= alice->most_dim))
        return true;
    if (alice->least_dim == alice->most_dim)
        return FAIL(error, "Alice %s plays only in dimension %d, not %d; hemisphere plays in any",
                    alice->name, alice->least_dim, space->dim);
    return FAIL(error, "Alice %s plays in dimensions %d to %d, not %d%s", alice->name,
                alice->least_dim, alice->most_dim, space->dim,
                alice->move ? "" : "; or with --space cubic");
}

static bool suits_epsilon(const AliceType *alice, const Settings *settings, Error *error)
{
    if (settings->epsilon == 0)
        return true;
    if (!alice->epsilon)
        return FAIL(error, "Alice %s has no epsilon; leave it out", alice->name);
    EpsilonRange range = alice->epsilon(settings->space.dim);
    if (settings->epsilon >= range.least && settings->epsilon <= range.most)
        return true;
    return FAIL(
        error, "in dimension %d Alice %s needs an epsilon from %s to %s (usually %s), not %s",
        settings->space.dim, alice->name, coord_text(range.least).text, coord_text(range.most).text,
        coord_text(range.usual).text, coord_text(settings->epsilon).text);
}

bool alice_suits(const AliceType *alice, const Settings *settings, Error *error)
{
    if (settings->space.radius != COORD_ONE)
        return FAIL(error, "Alice %s plays only with radius 1", alice->name);
    return suits_space(alice, &settings->space, error) && suits_epsilon(alice, settings, error);
}

bool alice_move(const AliceType *alice, const Position *position, Plan *plan, const Cancel *cancel,
                Error *error)
{
    plan->done = false;
    plan->proof_case = NO_CASE;
    memset(plan->point, 0, position->space->dim * sizeof *plan->point);
    return alice->move(position, plan, cancel, error);
}

size_t alice_target(const AliceType *alice, int dim)
{
    return (alice->target + alice->target_per_dim * (size_t)dim)
           << (alice->target_doubles ? dim : 0);
}

double alice_epsilon(const AliceType *alice, const Position *position)
{
    Coord chosen = position->settings->epsilon;
    return coord_to_double(chosen ? chosen : alice->epsilon(position->space->dim).usual);
}
