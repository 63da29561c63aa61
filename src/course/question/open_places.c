#include "course/question/open_places.h"

#include "base/must_allocate.h"
#include "course/question/one_ball.h"
#include "engine/optimum/selection.h"

enum { DIRECTIONS = 8, SAMPLES = 6 };

bool open_places_exist_in(const Space *space)
{
    return space->dim <= 2 || space_is_lattice(space);
}

Space open_places_reach_of_ball(const Space *space)
{
    return (Space){space->kind, space->dim,
                   space->radius + (space_is_lattice(space) ? 0 : OPEN_PLACES_STEP)};
}

PlaceWalk open_places_walk(const Position *game, size_t first, Coord step, Coord reach)
{
    PlaceWalk walk = {.step = step, .dim = game->space->dim};
    for (int axis = 0; axis < walk.dim; axis++) {
        Coord low = -COORD_LIMIT, high = COORD_LIMIT;
        for (size_t i = first; i < game->point_count; i++) {
            Coord at = position_point(game, i)[axis];
            low = at - reach > low ? at - reach : low;
            high = at + reach < high ? at + reach : high;
        }
        walk.low.at[axis] = -floor_divide(-low, step) * step;
        walk.high.at[axis] = high;
    }
    walk.place = walk.low;
    walk.place.at[0] -= step;
    return walk;
}

bool open_places_next(PlaceWalk *walk)
{
    for (int axis = 0; axis < walk->dim; axis++) {
        walk->place.at[axis] += walk->step;
        if (walk->place.at[axis] <= walk->high.at[axis])
            return true;
        walk->place.at[axis] = walk->low.at[axis];
    }
    return false;
}

/* The places that fit form a convex set, so in each row only the two ends need the test. */
OpenPlaces open_places_find(const Position *game)
{
    const Space *space = game->space;
    Space reach = open_places_reach_of_ball(space);
    Position grown = *game;
    grown.space = &reach;
    OpenPlaces open = {0};
    PlaceWalk walk = open_places_walk(
        game, 0, space_is_lattice(space) ? COORD_ONE : OPEN_PLACES_STEP, 2 * COORD_ONE);
    for (size_t row = 0; open_places_next(&walk);) {
        if (!position_covers(&grown, walk.place.at) &&
            (open.count > row || one_ball_takes(game, walk.place.at, NULL))) {
            MUST_RESERVE(open.places, open.capacity, open.count + 1);
            open.places[open.count++] = walk.place;
        }
        if (walk.place.at[0] + walk.step <= walk.high.at[0])
            continue;
        while (open.count > row + 1 && !one_ball_takes(game, open.places[open.count - 1].at, NULL))
            open.count--;
        row = open.count;
    }
    return open;
}

/* The outermost of some places, in eight directions. */
typedef struct {
    Place places[DIRECTIONS];
} Outermost;

static Outermost outermost_of_one(Place place)
{
    return (Outermost){{place, place, place, place, place, place, place, place}};
}

/* The directions, a bit each, in which the place lies beyond the outermost. */
static unsigned beyond(const Outermost *outermost, const Place *place)
{
    static const int toward[DIRECTIONS][2] = {{1, 0},  {1, 1},   {0, 1},  {-1, 1},
                                              {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};
    unsigned directions = 0;
    for (int i = 0; i < DIRECTIONS; i++) {
        const Coord *from = outermost->places[i].at;
        if (toward[i][0] * (place->at[0] - from[0]) + toward[i][1] * (place->at[1] - from[1]) > 0)
            directions |= 1U << i;
    }
    return directions;
}

static bool take_in(const Position *game, Outermost *outermost, const Place *place)
{
    if (!one_ball_takes(game, place->at, NULL))
        return false;
    unsigned directions = beyond(outermost, place);
    for (int i = 0; i < DIRECTIONS; i++)
        if (directions >> i & 1)
            outermost->places[i] = *place;
    return true;
}

/* Of those that fit with the game's points. Only the first and the last of a row can be. */
static Outermost outermost_of(const Position *game, const OpenPlaces *open, Place first)
{
    Outermost outermost = outermost_of_one(first);
    const Place *places = open->places;
    for (size_t left = 0, end = 0; left < open->count; left = end) {
        while (end < open->count && open_places_in_one_row(&places[left], &places[end]))
            end++;
        while (left < end && !take_in(game, &outermost, &places[left]))
            left++;
        for (size_t right = end - 1; right > left && !take_in(game, &outermost, &places[right]);)
            right--;
    }
    return outermost;
}

static Wide spread_of(const Space *space, const Outermost *outermost)
{
    Wide spread = 0;
    for (int j = 1; j < DIRECTIONS; j++) {
        for (int i = 0; i < j; i++) {
            const Coord *to = outermost->places[j].at;
            Wide squared = space_inner_twice(space, outermost->places[i].at, to, to);
            spread = squared > spread ? squared : spread;
        }
    }
    return spread;
}

Place open_places_choose(const Position *game, const OpenPlaces *open)
{
    Outermost corners = outermost_of(game, open, open->places[0]);
    Place best = open->places[0];
    Wide widest = -1;
    for (size_t i = 0; i < DIRECTIONS + SAMPLES; i++) {
        Place place = i < DIRECTIONS
                          ? corners.places[i]
                          : open->places[(2 * (i - DIRECTIONS) + 1) * open->count / SAMPLES / 2];
        Position after = position_with_point(game, place.at);
        Outermost left = outermost_of(&after, open, place);
        Wide spread = spread_of(game->space, &left);
        if (spread > widest) {
            widest = spread;
            best = place;
        }
    }
    return best;
}
