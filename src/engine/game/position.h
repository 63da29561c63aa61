/* What a player sees: a game's settings and its moves up to some moment.
 *
 * A Position is a small view that owns nothing, so looking back, or imagining one more move, costs
 * no copy. Code counts points and balls from 0; people see p1 and D1. */
#pragma once

#include "engine/geometry/space.h"

#define PLAYER_NAME_SIZE 1024
/* The largest whole number that every JSON reader holds exactly. */
#define MAX_SEED ((UINT64_C(1) << 53) - 1)

typedef struct {
    Space space;
    char alice[PLAYER_NAME_SIZE]; /* from a record, these may be any text at all */
    char bob[PLAYER_NAME_SIZE];
    Coord epsilon; /* 0 if Alice has none */
    uint64_t seed;
    bool alice_is_bot; /* her name is a command that the user gave; never so in a record */
} Settings;

typedef struct {
    const Settings *settings;
    const Space *space;
    size_t point_count, ball_count;
    bool pending; /* the last point is uncovered, so Bob is to move */
    /* The last of each kind stands apart, which lets it be an imagined one. A streaming game has
     * no `points` and no `balls_before`. */
    const Coord *points, *last_point;
    const Coord *balls, *last_ball;
    const uint32_t *balls_before; /* for each real point, how many balls there were when it came */
} Position;

static inline const Coord *position_point(const Position *position, size_t i)
{
    return i + 1 == position->point_count ? position->last_point
                                          : position->points + i * position->space->dim;
}

static inline const Coord *position_ball(const Position *position, size_t i)
{
    return i + 1 == position->ball_count ? position->last_ball
                                         : position->balls + i * position->space->dim;
}

/* Every point and every ball is a move. */
static inline size_t position_moves(const Position *position)
{
    return position->point_count + position->ball_count;
}

/* The position after the first `moves` moves, none of them imagined. */
Position position_rewind(const Position *position, size_t moves);
/* The position in which Alice chose point `i`, a real one. */
Position position_before_point(const Position *position, size_t i);
/* Whether real point `i` arrived uncovered. Its ball, once placed, is number balls_before[i]. */
bool position_point_needed_ball(const Position *position, size_t i);
/* Whether the last move, a real one, is Bob's. */
static inline bool position_ends_with_ball(const Position *position)
{
    return !position->pending && position_point_needed_ball(position, position->point_count - 1);
}

/* Imagines Bob's next move, or Alice's; at most one of each. The argument is not copied. */
Position position_with_ball(const Position *position, const Coord *centre);
Position position_with_point(const Position *position, const Coord *point);

/* The ball that the point is deepest in or nearest to, and its space_clearance(); with no balls,
 * INFINITY. This tries every ball. `ball` may be NULL. */
double position_clearance(const Position *position, const Coord *point, size_t *ball);
/* The first ball that covers the point, or `ball_count` if none does. */
size_t position_covering_ball(const Position *position, const Coord *point);
bool position_covers(const Position *position, const Coord *point);
