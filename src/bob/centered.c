/* Algorithm Centered (Theorem 1): the ball goes on the point. */
#include "base/unused.h"
#include "bob/bob.h"

static bool place(UNUSED void *state, const Position *position, Coord *centre, UNUSED Error *error)
{
    space_copy_point(position->space, position->last_point, centre);
    return true;
}

/* The kissing number where it is known; one less in the plane, where the lemma is strict. */
static size_t proved_ratio(const Space *space)
{
    static const size_t ratios[] = {[1] = 2, [2] = 5, [3] = 12, [4] = 24, [8] = 240, [24] = 196560};
    return space->dim <= 24 ? ratios[space->dim] : 0;
}

const BobType bob_centered = {
    .name = "centered",
    .summary = "centres the ball on the point",
    .ratio = "2 on the line, 5 in the plane, 12 in space",
    .proved_ratio = proved_ratio,
    .place = place,
};
