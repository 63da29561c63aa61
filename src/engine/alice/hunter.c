/* The hunter: she searches for a fifth disk while one disk still covers all her points. She plays
 * in her open region until Bob has sealed it. This is not in the paper, and proves nothing. */
#include "engine/alice/alice.h"
#include "engine/hunt/circle.h"
#include "engine/hunt/minimax.h"
#include "engine/hunt/open_region.h"

/* A shortfall that the depth of a sliver and the precision of a seal cannot make up. */
#define SURE_SHORTFALL 0.001

/* Her points lie deep enough in her reach that rounding this centre loses none: see OPEN_DEPTH. */
static Vec2 covering_centre(const Position *position)
{
    /* Each of her points costs a disk, and the game ends when the region has no room for one. */
    Vec2 points[OPEN_REGION_MAX_DISKS + 1];
    size_t count = 0;
    for (; count < position->point_count && count <= OPEN_REGION_MAX_DISKS; count++)
        points[count] = position_region_offset(position, position_point(position, count));
    return enclosure_of_points(points, count).circle.centre;
}

static bool move(const Position *position, Plan *plan, const Cancel *cancel, Error *error)
{
    if (position->point_count == 0)
        return true;
    OpenRegion region = position_region(position, HUNTER_MARGIN);
    plan->done = open_region_is_sealed(&region);
    Vec2 at = plan->done ? covering_centre(position) : attack_find(&region, cancel);
    position_region_point(position, at, plan->point);
    return minimax_not_cancelled(cancel, error);
}

static void explain_threat(const Position *position, const Threat *threat, Explanation *explanation)
{
    static const char *const names[] = {"", "q", "r", "s"};
    static const char *const lists[] = {"", "q", "both q and r", "all of q, r and s"};
    size_t number = position->point_count;
    explanation_say_next(explanation,
                         "D%zu cannot cover p%zu and close %s, so she will get disk %zu.", number,
                         number, lists[threat->count - 1], number + 1);
    for (size_t i = 1; i < threat->count; i++) {
        Coord at[2];
        position_region_point(position, threat->points[i], at);
        annotations_add(&explanation->annotations, position->space, ANNOTATION_CANDIDATE, names[i],
                        at, NULL);
    }
}

static void explain_third(const OpenRegion *region, Vec2 point, Explanation *explanation)
{
    if (defence_find(region, point, 2, NULL).disks == 0)
        explanation_say(explanation, "After p3 her search finds no way for D3 and D4 to leave "
                                     "nothing open.");
    else
        explanation_say(explanation, "She finds no way to force a fifth disk, so she picks the p3 "
                                     "that allows Bob the least error.");
}

static void explain_later(const Position *position, Explanation *explanation)
{
    size_t number = position->point_count;
    OpenRegion region = position_region(position, HUNTER_MARGIN);
    Vec2 point = position_region_offset(position, position->last_point);
    if (number == 3) {
        explain_third(&region, point, explanation);
        return;
    }
    Seal seal = seal_find(&region, point);
    if (seal.slack < -SURE_SHORTFALL) {
        explanation_say(explanation, "p%zu keeps places open that are too far apart for one disk.",
                        number);
        explain_threat(position, &seal.threat, explanation);
    } else {
        explanation_say(explanation,
                        "She finds no way to force another disk, so she picks the p%zu "
                        "that allows Bob the least error.",
                        number);
        explanation_say_next(explanation, "She continues if D%zu leaves anything open.", number);
    }
}

static void explain(const Position *position, Explanation *explanation)
{
    if (position->point_count == 1)
        explanation_say(explanation,
                        "Alice opens at the origin. She continues while some open place still "
                        "fits in one disk with all her points.");
    else if (position->point_count == 2)
        explanation_say(explanation,
                        "p2 is as near to p1 as D1 allows. Points close together keep the "
                        "most places open to her.");
    else
        explain_later(position, explanation);
}

const AliceType alice_hunter = {
    .name = "hunter",
    .title = "The hunt for a fifth disk",
    .summary = "searches for a fifth disk; stop her with 4 to win",
    .credit = "ours; a search, not a proof",
    .least_dim = 2,
    .most_dim = 2,
    .target = HUNTER_TARGET,
    .hunt_margin = HUNTER_MARGIN,
    .slow = true,
    .move = move,
    .explain = explain,
};
