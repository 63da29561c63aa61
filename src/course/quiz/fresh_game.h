/* Random positions of the proofs, for the questions of a quiz. They do not come from the players,
 * which think in floating point. One that returns false came out badly, and is drawn again. */
#pragma once

#include "course/quiz/grid_point.h"

/* An empty game, with Alice's first point. */
void fresh_game_open(Random *random, QuestionGame *game, SpaceKind kind, int dim, const char *bob);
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
