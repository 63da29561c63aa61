#include "course/quiz/fresh_game.h"

#include "course/question/one_ball.h"

Place grid_point_of(const Space *space, const Coord *point)
{
    Place place = {{0}};
    space_copy_point(space, point, place.at);
    return place;
}

Place grid_point_sum(Place a, Place b)
{
    return (Place){{a.at[0] + b.at[0], a.at[1] + b.at[1], a.at[2] + b.at[2]}};
}

Place grid_point_difference(Place a, Place b)
{
    return (Place){{a.at[0] - b.at[0], a.at[1] - b.at[1], a.at[2] - b.at[2]}};
}

Place grid_point_left(Place vector)
{
    return (Place){{-vector.at[1], vector.at[0]}};
}

/* Rounded down, by Newton's method. */
static Wide square_root(Wide square)
{
    Wide root = (Wide)1 << 40;
    for (Wide next; (next = (root + square / root) / 2) < root;)
        root = next;
    return root;
}

Place grid_point_along(Place from, Place toward, int length)
{
    const Coord *v = toward.at;
    Wide size = square_root((Wide)v[0] * v[0] + (Wide)v[1] * v[1]);
    for (int i = 0; i < 2; i++) {
        Coord shift = (Coord)((Wide)v[i] * length * HUNDREDTH / size);
        from.at[i] += coord_round(shift, OPEN_PLACES_STEP);
    }
    return from;
}

bool grid_point_within(const Space *space, const Coord *a, const Coord *b, int length)
{
    return space_covers(&(Space){space->kind, space->dim, length * HUNDREDTH}, a, b);
}

int grid_point_random_whole(Random *random, int least, int most)
{
    return least + (int)random_below(random, (size_t)most - least + 1);
}

static Place random_in_box(Random *random, int dim, Place centre, Coord step, int steps)
{
    for (int i = 0; i < dim; i++)
        centre.at[i] += grid_point_random_whole(random, -steps, steps) * step;
    return centre;
}

Place grid_point_random(Random *random, const Space *space, Place centre, int least, int most)
{
    for (;;) {
        /* A quarter more, since hexagonal coordinates go beyond the length. */
        Place place = random_in_box(random, space->dim, centre, OPEN_PLACES_STEP, most / 4);
        if (grid_point_within(space, centre.at, place.at, most) &&
            (least == 0 || !grid_point_within(space, centre.at, place.at, least - 1)))
            return place;
    }
}

Place grid_point_random_lattice(Random *random, const Space *space, Place centre, int reach)
{
    return random_in_box(random, space->dim, centre, COORD_ONE, reach);
}

enum { TRIES = 40 };

void fresh_game_open(Random *random, QuestionGame *game, SpaceKind kind, int dim,
                     const BobType *bob)
{
    const Space *space = &game->settings.space;
    question_game_start(game, kind, dim, bob);
    Place first = space_is_lattice(space)
                      ? grid_point_random_lattice(random, space, (Place){{0}}, 2)
                      : grid_point_random(random, space, (Place){{0}}, 0, 200);
    question_game_show(game, first.at);
}

Place fresh_game_point(const QuestionGame *game, size_t i)
{
    return grid_point_of(&game->settings.space, position_point(POSITION_OF(game), i));
}

static Place centre_of(const QuestionGame *game, size_t i)
{
    return grid_point_of(&game->settings.space, position_ball(POSITION_OF(game), i));
}

void fresh_game_cover(Random *random, QuestionGame *game, int least, int most)
{
    Place point = fresh_game_point(game, game->point_count - 1);
    question_game_place(game,
                        grid_point_random(random, &game->settings.space, point, least, most).at);
}

bool fresh_game_is_clear(const QuestionGame *game, const Coord *point)
{
    for (size_t i = 0; i < game->ball_count; i++)
        if (grid_point_within(&game->settings.space, position_ball(POSITION_OF(game), i), point,
                              105))
            return false;
    return true;
}

bool fresh_game_show(QuestionGame *game, Place point)
{
    if (!fresh_game_is_clear(game, point.at) || !one_ball_takes(POSITION_OF(game), point.at, NULL))
        return false;
    question_game_show(game, point.at);
    return true;
}

bool fresh_game_has_close_call(const QuestionGame *game)
{
    const Space *space = &game->settings.space;
    for (PlaceWalk walk = open_places_walk(POSITION_OF(game), 0, COORD_ONE, 2 * COORD_ONE);
         open_places_next(&walk);) {
        bool deep = false;
        for (size_t i = 0; i < game->ball_count; i++)
            deep |=
                grid_point_within(space, position_ball(POSITION_OF(game), i), walk.place.at, 92);
        if (!deep && !fresh_game_is_clear(game, walk.place.at) &&
            one_ball_takes(POSITION_OF(game), walk.place.at, NULL))
            return true;
    }
    return false;
}

/* As in the proof, with an epsilon of about 0.35. */
bool fresh_game_planar(Random *random, QuestionGame *game, Place q_and_r[2])
{
    fresh_game_open(random, game, SPACE_EUCLIDEAN, 2, NULL);
    fresh_game_cover(random, game, 15, 85);
    Place c1 = centre_of(game, 0), x = grid_point_difference(fresh_game_point(game, 0), c1);
    if (!fresh_game_show(game, grid_point_along(c1, x, 112)))
        return false;
    fresh_game_cover(random, game, 0, 90);
    Place y = grid_point_left(x), to_c2 = grid_point_difference(centre_of(game, 1), c1);
    if ((Wide)y.at[0] * to_c2.at[0] + (Wide)y.at[1] * to_c2.at[1] > 0)
        y = grid_point_difference((Place){{0}}, y);
    Place p3 = grid_point_along(c1, y, 135);
    q_and_r[0] = grid_point_along(grid_point_along(c1, x, -65), y, 86);
    q_and_r[1] = grid_point_along(p3, x, 135);
    return fresh_game_show(game, p3);
}

bool fresh_game_hemisphere(Random *random, QuestionGame *game, Place edge[2])
{
    fresh_game_open(random, game, SPACE_EUCLIDEAN, 2, NULL);
    fresh_game_cover(random, game, 15, 85);
    Place p1 = fresh_game_point(game, 0), away = grid_point_difference(p1, centre_of(game, 0));
    edge[0] = grid_point_along(p1, grid_point_left(away), 115);
    edge[1] = grid_point_along(p1, grid_point_left(away), -115);
    return fresh_game_show(game, grid_point_along(p1, away, 115));
}

bool fresh_game_poles(Random *random, QuestionGame *game)
{
    Place edge[2];
    if (!fresh_game_hemisphere(random, game, edge))
        return false;
    fresh_game_cover(random, game, 0, 90);
    if (!fresh_game_show(game, edge[0]) && !fresh_game_show(game, edge[1]))
        return false;
    fresh_game_cover(random, game, 0, 90);
    return true;
}

/* The second point and the candidates are given from p1, and all are turned alike. */
static bool open_on_lattice(Random *random, QuestionGame *game, SpaceKind kind,
                            const int (*offsets)[2], size_t count, Place *candidates)
{
    fresh_game_open(random, game, kind, 2, NULL);
    fresh_game_cover(random, game, 0, 90);
    int turns = grid_point_random_whole(random, 0, 11);
    Place second = {{0}};
    for (size_t i = 0; i <= count; i++) {
        Coord a = offsets[i][0] * COORD_ONE, b = offsets[i][1] * COORD_ONE;
        for (int turn = 0; turn < turns; turn++) {
            Coord old_a = a;
            a = -b;
            b = kind == SPACE_HEX ? old_a + b : old_a;
        }
        *(i == 0 ? &second : &candidates[i - 1]) =
            grid_point_sum(fresh_game_point(game, 0), (Place){{a, b}});
    }
    return fresh_game_show(game, second);
}

bool fresh_game_square(Random *random, QuestionGame *game, Place u_and_v[2])
{
    static const int offsets[][2] = {{1, 1}, {2, 0}, {0, 2}};
    return open_on_lattice(random, game, SPACE_SQUARE, offsets, 2, u_and_v);
}

bool fresh_game_hex(Random *random, QuestionGame *game, Place u_v_w_z[4])
{
    static const int offsets[][2] = {{1, 1}, {0, 2}, {2, -1}, {2, 0}, {-1, 2}};
    return open_on_lattice(random, game, SPACE_HEX, offsets, 4, u_v_w_z);
}

bool fresh_game_hunt(Random *random, QuestionGame *game, size_t point_count)
{
    fresh_game_open(random, game, SPACE_EUCLIDEAN, 2, NULL);
    for (int tries = 0; game->point_count < point_count && tries < TRIES; tries++) {
        if (game->pending)
            fresh_game_cover(random, game, 0, 60);
        Place centre = centre_of(game, random_below(random, game->ball_count));
        fresh_game_show(game, grid_point_random(random, &game->settings.space, centre, 108, 125));
    }
    return game->point_count == point_count;
}
