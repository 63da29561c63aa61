/* The algorithm of Charikar, Chekuri, Feder and Motwani. A ball centred on a point comes with more
 * in reserve, which with it cover everything within 2 of that point: 6 in the plane, 20 in space. A
 * reserved ball is placed, and paid for, only when a point needs it. */
#include <stdlib.h>

#include "base/unused.h"
#include "engine/bob/bob.h"
#include "engine/geometry/ball_index.h"
#include "engine/geometry/plane.h"

enum { RESERVED_IN_PLANE = 6, RESERVED_IN_SPACE = 20 };

/* In ten-thousandths of the radius. They are sqrt(3) long, and every direction is within 29.7
 * degrees of one of them; 30 is enough. */
static const int offsets_in_space[RESERVED_IN_SPACE][3] = {
    {-3185, 17020, -395},    {-13283, 10987, -1689}, {-7194, 9131, 12840},   {4962, -403, 16590},
    {-13570, -774, -10736},  {17050, 10, -3051},     {-16970, 914, 3345},    {5799, 12714, 10233},
    {-5022, -12603, -10768}, {-8861, -4434, 14207},  {10601, -10973, -8199}, {14751, 5566, 7171},
    {-12625, -11841, 641},   {-391, -3604, -16937},  {-1074, -12949, 11453}, {8771, 3519, -14515},
    {9217, 13682, -5278},    {-4084, 10304, -13310}, {12694, -9127, 7455},   {2387, -17130, 930},
};

typedef struct {
    Space space;
    BallIndex *reserve;
    size_t balls_seen;
    Coord offsets[RESERVED_IN_SPACE][3]; /* from a centred ball to its reserve */
} Charikar;

static bool suits(const Space *space, Error *error)
{
    return space->dim == 2 || space->dim == 3 ||
           FAIL(error,
                "Bob charikar plays only in dimensions 2 and 3; in dimension %d try centered or "
                "grid",
                space->dim);
}

static size_t offset_count(const Space *space)
{
    return space->dim == 2 ? RESERVED_IN_PLANE : RESERVED_IN_SPACE;
}

static void find_offset(const Space *space, size_t i, Coord *offset)
{
    if (space->dim == 2) {
        Vec2 step = vec2_polar(sqrt(3) * coord_to_double(space->radius), (double)i * M_PI / 3);
        space_shift(space, NULL, (double[]){step.x, step.y}, offset);
        return;
    }
    for (int axis = 0; axis < 3; axis++)
        offset[axis] = (Coord)((Wide)space->radius * offsets_in_space[i][axis] / 10000);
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
    bob->space = *space;
    for (size_t i = 0; i < offset_count(space); i++)
        find_offset(space, i, bob->offsets[i]);
    return bob;
}

static void close_charikar(void *state)
{
    Charikar *bob = state;
    ball_index_free(bob->reserve);
    free(bob);
}

/* A ball whose centre no reserved ball covers cannot have come from the reserve. */
static bool reserve_around(Charikar *bob, const Coord *centre)
{
    if (ball_index_find(bob->reserve, centre) != NO_BALL)
        return true;
    for (size_t i = 0; i < offset_count(&bob->space); i++) {
        Coord reserved[3];
        for (int axis = 0; axis < bob->space.dim; axis++)
            reserved[axis] = coord_clamp(centre[axis] + bob->offsets[i][axis]);
        if (!ball_index_add(bob->reserve, reserved))
            return false;
    }
    return true;
}

static bool catch_up(Charikar *bob, const Position *position)
{
    for (; bob->balls_seen < position->ball_count; bob->balls_seen++)
        if (!reserve_around(bob, position_ball(position, bob->balls_seen)))
            return false;
    return true;
}

static size_t list_reserve(const Position *position, Coord *centres, size_t most)
{
    Charikar *bob = open_charikar(position->settings, NULL, NULL);
    if (!bob)
        return 0;
    size_t count = catch_up(bob, position) ? ball_index_count(bob->reserve) : 0;
    count = count < most ? count : most;
    for (size_t i = 0; i < count * bob->space.dim; i++)
        centres[i] = ball_index_centres(bob->reserve)[i];
    close_charikar(bob);
    return count;
}

static bool place(void *state, const Position *position, Coord *centre, Error *error)
{
    Charikar *bob = state;
    if (!catch_up(bob, position))
        return FAIL_NO_MEMORY(error);
    size_t found = ball_index_find(bob->reserve, position->last_point);
    space_copy_point(position->space,
                     found == NO_BALL ? position->last_point
                                      : ball_index_centres(bob->reserve) + found * bob->space.dim,
                     centre);
    return true;
}

static size_t proved_ratio(const Space *space)
{
    return offset_count(space) + 1;
}

const BobType bob_charikar = {
    .name = "charikar",
    .summary = "centres a ball and reserves more around it; dimensions 2 and 3",
    .ratio = "7 in the plane, 21 in space",
    .listed = LISTED_AS_EARLIER,
    .suits = suits,
    .proved_ratio = proved_ratio,
    .reserve = list_reserve,
    .open = open_charikar,
    .place = place,
    .close = close_charikar,
};
