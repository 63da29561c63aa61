/* Anchor: at most 4d(2d + 1) balls when OPT is 1 (docs/proofs/anchor.md). A point near his anchor
 * gets one of 2d balls around it. A far point moves the anchor, the weighted mean of all far
 * points.
 *
 * The proof survives rounding. The anchor is cut off anew from exact sums, so it is within
 * sqrt(d) 1e-9 of the true mean. Near points may lie SLACK farther out than in the proof: that is
 * more than this error, so a far point is truly far; and less than the 1 / (2 d^2) that the 2d
 * balls have to spare, so a near point is still covered. */
#include <math.h>
#include <stdlib.h>

#include "base/unused.h"
#include "engine/bob/bob.h"

#define SLACK 1e-7

typedef struct {
    Space near; /* its ball at the anchor holds the near points */
    Coord step; /* from the anchor to each of the 2d centres */
    size_t points_seen, far_points;
    Coord anchor[MAX_DIM];
    Wide sum[MAX_DIM]; /* of the far points, weighted 1, 2, 3, ... */
} Anchor;

static bool suits(const Space *space, Error *error)
{
    return space->kind == SPACE_EUCLIDEAN ||
           FAIL(error, "Bob anchor plays only in --space euclidean, not %s",
                space_kind_name(space->kind));
}

static void *open_anchor(const Settings *settings, UNUSED const BobOptions *options, Error *error)
{
    Anchor *bob = calloc(1, sizeof *bob);
    if (!bob) {
        error_no_memory(error);
        return NULL;
    }
    double radius = (double)settings->space.radius, dim = settings->space.dim;
    bob->near = settings->space;
    bob->near.radius = (Coord)(radius * (sqrt(1 + 1 / dim) + SLACK));
    bob->step = (Coord)(radius / sqrt(dim));
    return bob;
}

/* The referee has the last word, as a tiny radius leaves nothing to spare. */
static bool cover_near_point(const Anchor *bob, const Space *space, const Coord *point,
                             Coord *centre)
{
    const Coord *anchor = bob->anchor;
    if (bob->far_points == 0 || !space_covers(&bob->near, anchor, point))
        return false;
    int axis = 0;
    for (int i = 1; i < space->dim; i++)
        if (llabs(point[i] - anchor[i]) > llabs(point[axis] - anchor[axis]))
            axis = i;
    space_copy_point(space, anchor, centre);
    centre[axis] = coord_clamp(anchor[axis] + (point[axis] < anchor[axis] ? -1 : 1) * bob->step);
    return space_covers(space, centre, point);
}

static void cover(Anchor *bob, const Space *space, const Coord *point, Coord *centre)
{
    if (cover_near_point(bob, space, point, centre))
        return;
    Wide weight = ++bob->far_points, total = weight * (weight + 1) / 2;
    for (int i = 0; i < space->dim; i++) {
        bob->sum[i] += weight * point[i];
        centre[i] = bob->anchor[i] = (Coord)(bob->sum[i] / total);
    }
    space_pull_in(space, centre, point);
}

/* His state follows from the points that came uncovered, whoever covered them. */
static bool place(void *state, const Position *position, Coord *centre, UNUSED Error *error)
{
    Anchor *bob = state;
    for (; bob->points_seen + 1 < position->point_count; bob->points_seen++)
        if (position_point_needed_ball(position, bob->points_seen))
            cover(bob, position->space, position_point(position, bob->points_seen), centre);
    cover(bob, position->space, position->last_point, centre);
    bob->points_seen++;
    return true;
}

const BobType bob_anchor = {
    .name = "anchor",
    .summary = "places balls around a moving mean of the points",
    .ratio = "none; only when OPT is 1, at most 4d(2d + 1) balls (ours)",
    .needs_points = true,
    .suits = suits,
    .open = open_anchor,
    .place = place,
    .close = free,
};
