#include "course/question/solver.h"

#include <stdlib.h>

#include "course/question/goal.h"
#include "course/question/open_places.h"

typedef struct {
    const Position *game;
    unsigned goals;
    OpenPlaces open; /* for GOAL_SEALS: what the disk must close */
} Solver;

/* A disk that closes the two ends of a row closes all of it, so only those are kept. */
static Solver solver_for(const Position *game, unsigned goals)
{
    OpenPlaces open = goals & GOAL_SEALS ? open_places_find(game) : (OpenPlaces){0};
    size_t kept = 0;
    for (size_t i = 0; i < open.count; i++) {
        kept -= kept >= 2 && open_places_in_one_row(&open.places[kept - 2], &open.places[i]);
        open.places[kept++] = open.places[i];
    }
    open.count = kept;
    return (Solver){game, goals, open};
}

static bool seals(Solver *solver, const Coord *centre)
{
    const Position *game = solver->game;
    Space closed = open_places_reach_of_ball(game->space);
    Place *places = solver->open.places;
    if (!space_covers(game->space, centre, game->last_point))
        return false;
    for (size_t i = 0; i < solver->open.count; i++) {
        Place place = places[i];
        if (!space_covers(&closed, centre, place.at)) {
            /* The next centre is likely to miss it too. */
            places[i] = places[0];
            places[0] = place;
            return false;
        }
    }
    return true;
}

static bool is_right(Solver *solver, const Coord *move)
{
    if (solver->goals & GOAL_SEALS)
        return seals(solver, move);
    if (solver->goals & GOAL_COVERS)
        return goal_point_outside(solver->game, move) == solver->game->point_count;
    return !goal_missed_by_point(solver->game, solver->goals, move);
}

static bool is_in_view(const Position *game, const Coord *move)
{
    Space near = *game->space;
    near.radius = solver_view_radius(&near);
    for (size_t i = 0; i < game->point_count; i++)
        if (space_covers(&near, position_point(game, i), move))
            return true;
    return false;
}

static bool has_room(Solver *solver, const Coord *move, int room)
{
    static const int around[][2] = {{1, 0},  {-1, 0}, {1, 1}, {-1, -1},
                                    {-1, 1}, {1, -1}, {0, 1}, {0, -1}};
    int dim = solver->game->space->dim;
    for (int i = 0; i < (dim == 1 ? 2 : 8); i++) {
        Coord step = room * OPEN_PLACES_STEP;
        Coord near[2] = {move[0] + around[i][0] * step, move[dim - 1] + around[i][1] * step};
        if (!is_right(solver, near))
            return false;
    }
    return true;
}

static int room_of(Solver *solver, const Coord *move)
{
    if (!is_right(solver, move) || !is_in_view(solver->game, move))
        return SOLVER_NONE;
    int room = space_is_lattice(solver->game->space) ? SOLVER_MOST_ROOM : 0;
    while (room < SOLVER_MOST_ROOM && has_room(solver, move, room + 1))
        room++;
    return room;
}

int solver_room(const Position *game, unsigned goals, const Coord *move)
{
    Solver solver = solver_for(game, goals);
    int room = room_of(&solver, move);
    free(solver.open.places);
    return room;
}

int solver_find(const Position *game, unsigned goals, Coord *move)
{
    const Space *space = game->space;
    bool is_disk = goals & (GOAL_COVERS | GOAL_SEALS);
    Coord step = !space_is_lattice(space) ? OPEN_PLACES_STEP : is_disk ? COORD_ONE / 2 : COORD_ONE;
    /* A disk of Bob's lies at her last point. Hexagonal coordinates go beyond the length. */
    PlaceWalk walk = goals & GOAL_SEALS
                         ? open_places_walk(game, game->point_count - 1, step, 6 * COORD_ONE / 5)
                         : open_places_walk(game, 0, step, 2 * COORD_ONE);
    Solver solver = solver_for(game, goals);
    int most = SOLVER_NONE;
    while (most < SOLVER_MOST_ROOM && open_places_next(&walk)) {
        int room = room_of(&solver, walk.place.at);
        if (room > most) {
            most = room;
            space_copy_point(space, walk.place.at, move);
        }
    }
    free(solver.open.places);
    return most;
}
