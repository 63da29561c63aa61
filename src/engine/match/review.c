#include "engine/match/review.h"

#include "engine/bob/bob.h"
#include "engine/hunt/minimax.h"
#include "engine/hunt/open_region.h"

/* The position in which Bob was about to place a disk that he did place. */
static Position before_ball(const Position *position, size_t ball)
{
    size_t points = 1;
    while (points < position->point_count && position->balls_before[points] <= ball)
        points++;
    return position_rewind(position, points + ball);
}

/* Bob is to move. */
static bool can_reach_target(const Position *position, const Cancel *cancel)
{
    /* The first disk is beyond the search, but centred it is sound. */
    if (position->ball_count == 0)
        return true;
    OpenRegion region = position_region(position, HUNTER_MARGIN);
    if (position->ball_count >= HUNTER_TARGET || region.reach.lost)
        return false;
    Vec2 point = position_region_offset(position, position->last_point);
    return defence_find(&region, point, HUNTER_TARGET - (int)position->ball_count, cancel).disks >
           0;
}

/* If it is her turn, her next point is imagined. */
static bool target_is_in_reach(const Position *position, const Cancel *cancel)
{
    if (position->pending || position->ball_count == 0)
        return can_reach_target(position, cancel);
    OpenRegion region = position_region(position, HUNTER_MARGIN);
    if (open_region_is_sealed(&region))
        return position->ball_count <= HUNTER_TARGET;
    Coord point[2];
    position_region_point(position, attack_find(&region, cancel), point);
    Position next = position_with_point(position, point);
    return can_reach_target(&next, cancel);
}

/* Going backward, a disk is never blamed in a game that Bob could still have saved after it. */
bool review_game(const Position *position, Review *review, const Cancel *cancel, Error *error)
{
    *review = (Review){0};
    if (target_is_in_reach(position, cancel))
        return minimax_not_cancelled(cancel, error);
    size_t ball = position->ball_count < HUNTER_TARGET ? position->ball_count : HUNTER_TARGET;
    Position before;
    do
        before = before_ball(position, --ball);
    while (!can_reach_target(&before, cancel));
    *review = (Review){.found = true, .ball = ball, .moves = position_moves(&before)};
    return bob_for_hints(position->space)->hint(&before, review->better, cancel, error);
}
