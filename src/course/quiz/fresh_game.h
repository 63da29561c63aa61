/* Random positions of the proofs, for the questions of a quiz. They do not come from the players,
 * which think in floating point: every point is on the grid of the arrow keys, and lengths are
 * given in hundredths. A position for which false is returned came out badly, and is drawn again.
 */
#pragma once

#include "base/random.h"
#include "course/question/open_places.h"

#define HUNDREDTH (COORD_ONE / 100)

Place grid_point_of(const Space *space, const Coord *point);
Place grid_point_sum(Place a, Place b);
Place grid_point_difference(Place a, Place b);
/* A quarter turn anticlockwise. */
Place grid_point_left(Place vector);
/* In the plane: `from` + `length` in the direction of `toward`, which is not zero. */
Place grid_point_along(Place from, Place toward, int length);
bool grid_point_within(const Space *space, const Coord *a, const Coord *b, int length);

/* A whole number from `least` to `most`. C leaves the order of a call's arguments open, so no
 * expression draws twice. */
int grid_point_random_whole(Random *random, int least, int most);
/* On the line or in the plane: a point between these distances from `centre`. */
Place grid_point_random(Random *random, const Space *space, Place centre, int least, int most);
/* A point with whole coordinates, each at most `reach` from that of `centre`. */
Place grid_point_random_lattice(Random *random, const Space *space, Place centre, int reach);

/* An empty game, with Alice's first point. */
void fresh_game_open(Random *random, QuestionGame *game, SpaceKind kind, int dim,
                     const BobType *bob);
/* Bob covers the pending point, with his centre between these distances from it. */
void fresh_game_cover(Random *random, QuestionGame *game, int least, int most);
/* Whether every ball misses the point by enough to see. */
bool fresh_game_is_clear(const QuestionGame *game, const Coord *point);
/* Shows the point if it is clear, and fits with the others. */
bool fresh_game_show(QuestionGame *game, Place point);
Place fresh_game_point(const QuestionGame *game, size_t i);
/* Whether a lattice point that matters lies so near a rim that the picture leaves it in doubt. */
bool fresh_game_has_close_call(const QuestionGame *game);

/* These end with Alice's point, and give the candidates that she has for Bob's answer. */
bool fresh_game_planar(Random *random, QuestionGame *game, Place q_and_r[2]);
bool fresh_game_hemisphere(Random *random, QuestionGame *game, Place edge[2]);
bool fresh_game_square(Random *random, QuestionGame *game, Place u_and_v[2]);
bool fresh_game_hex(Random *random, QuestionGame *game, Place u_v_w_z[4]);
/* The origin and two poles, all covered. */
bool fresh_game_poles(Random *random, QuestionGame *game);
/* In the plane: so many points, each just outside Bob's disks. The last is pending. */
bool fresh_game_hunt(Random *random, QuestionGame *game, size_t point_count);
