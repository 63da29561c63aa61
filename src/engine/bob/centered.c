/* Algorithm Centered (Theorem 1): the ball goes on the point. */
#include "base/unused.h"
#include "engine/bob/bob.h"
#include "engine/geometry/kissing.h"
#include "engine/geometry/max_norm.h"

static bool place(UNUSED void *state, const Position *position, Coord *centre, UNUSED Error *error)
{
    space_copy_point(position->space, position->last_point, centre);
    return true;
}

/* The kissing number where it is known; one less in the plane, where the lemma is strict. */
static size_t proved_ratio(const Space *space)
{
    if (!space_is_round(space))
        return max_norm_corners(space->dim);
    return (size_t)kissing_number(space->dim) - (space->dim == 2);
}

const BobType bob_centered = {
    .name = "centered",
    .summary = "centres the ball on the point",
    .ratio = "2 on the line, 5 in the plane, 12 in space; 2^d with --space max",
    .any_norm = true,
    .listed = LISTED_AS_PAPER,
    .proved_ratio = proved_ratio,
    .place = place,
};
