/* The algorithm of Charikar, Chekuri, Feder and Motwani in the plane. A disk centred on a point
 * comes with six more in reserve, which with it cover everything within 2 of that point. A reserved
 * disk is placed, and paid for, only when a point needs it. */
#include <stdlib.h>

#include "base/unused.h"
#include "bob/bob.h"
#include "geometry/ball_index.h"
#include "geometry/plane.h"

enum { RESERVED = 6 };

typedef struct {
    BallIndex *reserve;
    size_t balls_seen;
    Coord ring[RESERVED][2]; /* from a centred disk to its reserve */
} Charikar;

static bool suits(const Space *space, Error *error)
{
    return space->dim == 2 || FAIL(error,
                                   "Bob charikar plays only in the plane; in dimension %d try "
                                   "centered or grid",
                                   space->dim);
}

static void *open_charikar(const Settings *settings, UNUSED const BobOptions *options, Error *error)
{
    const Space *space = &settings->space;
    Charikar *bob = calloc(1, sizeof *bob);
    if (!bob || !(bob->reserve = ball_index_new(space))) {
        free(bob);
        error_no_memory(error);
        return NULL;
    }
    for (int i = 0; i < RESERVED; i++) {
        Vec2 offset = vec2_polar(sqrt(3) * coord_to_double(space->radius), i * M_PI / 3);
        space_shift(space, NULL, (double[]){offset.x, offset.y}, bob->ring[i]);
    }
    return bob;
}

static void close_charikar(void *state)
{
    Charikar *bob = state;
    ball_index_free(bob->reserve);
    free(bob);
}

/* A disk whose centre no reserved disk covers cannot have come from the reserve. */
static bool reserve_around(Charikar *bob, const Coord *centre)
{
    if (ball_index_find(bob->reserve, centre) != NO_BALL)
        return true;
    for (int i = 0; i < RESERVED; i++) {
        Coord reserved[2] = {coord_clamp(centre[0] + bob->ring[i][0]),
                             coord_clamp(centre[1] + bob->ring[i][1])};
        if (!ball_index_add(bob->reserve, reserved))
            return false;
    }
    return true;
}

static bool place(void *state, const Position *position, Coord *centre, Error *error)
{
    Charikar *bob = state;
    for (; bob->balls_seen < position->ball_count; bob->balls_seen++)
        if (!reserve_around(bob, position_ball(position, bob->balls_seen)))
            return FAIL_NO_MEMORY(error);
    size_t found = ball_index_find(bob->reserve, position->last_point);
    space_copy_point(position->space,
                     found == NO_BALL ? position->last_point
                                      : ball_index_centres(bob->reserve) + 2 * found,
                     centre);
    return true;
}

static size_t proved_ratio(UNUSED const Space *space)
{
    return RESERVED + 1;
}

const BobType bob_charikar = {
    .name = "charikar",
    .summary = "centres a disk and reserves six around it; plane only",
    .ratio = "7",
    .suits = suits,
    .proved_ratio = proved_ratio,
    .open = open_charikar,
    .place = place,
    .close = close_charikar,
};
