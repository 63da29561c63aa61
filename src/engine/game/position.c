#include "engine/game/position.h"

#include <math.h>

static size_t points_within(const Position *position, size_t moves)
{
    size_t low = 0, high = position->point_count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (middle + position->balls_before[middle] < moves)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

Position position_rewind(const Position *position, size_t moves)
{
    if (moves >= position_moves(position))
        return *position;
    Position past = *position;
    size_t points = points_within(position, moves), balls = moves - points;
    past.point_count = points;
    past.ball_count = balls;
    past.last_point = points ? position_point(position, points - 1) : NULL;
    past.last_ball = balls ? position_ball(position, balls - 1) : NULL;
    past.pending = points && position_point_needed_ball(position, points - 1) &&
                   position->balls_before[points - 1] == balls;
    return past;
}

Position position_before_point(const Position *position, size_t i)
{
    return position_rewind(position, i + position->balls_before[i]);
}

bool position_point_needed_ball(const Position *position, size_t i)
{
    if (i + 1 < position->point_count)
        return position->balls_before[i + 1] > position->balls_before[i];
    return position->pending || position->ball_count > position->balls_before[i];
}

Position position_with_ball(const Position *position, const Coord *centre)
{
    Position next = *position;
    next.ball_count++;
    next.last_ball = centre;
    next.pending = false;
    return next;
}

Position position_with_point(const Position *position, const Coord *point)
{
    Position next = *position;
    next.point_count++;
    next.last_point = point;
    next.pending = !position_covers(position, point);
    return next;
}

double position_clearance(const Position *position, const Coord *point, size_t *ball)
{
    double least = INFINITY;
    for (size_t i = 0; i < position->ball_count; i++) {
        double clearance = space_clearance(position->space, position_ball(position, i), point);
        if (clearance < least && ball)
            *ball = i;
        least = fmin(least, clearance);
    }
    return least;
}

size_t position_covering_ball(const Position *position, const Coord *point)
{
    size_t i = 0;
    while (i < position->ball_count &&
           !space_covers(position->space, position_ball(position, i), point))
        i++;
    return i;
}

bool position_covers(const Position *position, const Coord *point)
{
    return position_covering_ball(position, point) < position->ball_count;
}
