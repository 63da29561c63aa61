/* The referee. A Game is its settings and its moves, and it accepts only legal ones.
 *
 * Alice shows a point. If a ball covers it she moves again; otherwise Bob places exactly one ball,
 * which must cover it. A refused move changes nothing. */
#pragma once

#include "base/error.h"
#include "engine/game/position.h"
#include "engine/optimum/optimum.h"

/* How many coordinates of points a game that keeps its points may hold. */
#define GAME_MAX_COORDS 50000000

typedef struct Game Game;

Game *game_new(const Settings *settings, Error *error);
/* A game that forgets all points but the last, so its memory grows with the balls alone. It cannot
 * be rewound. */
Game *game_new_streaming(const Settings *settings, Error *error);
/* A new game under `settings`, with the moves of `position`. */
Game *game_branch(const Settings *settings, const Position *position, Error *error);
void game_free(Game *game);

/* The pointer lasts as long as the game; a copy of the Position, only until the next move. */
const Position *game_position(const Game *game);

bool game_show(Game *game, const Coord *point, Error *error);
/* Only a hint, for speed: these points will be shown next, in this order. */
void game_expect(Game *game, const Coord *points, size_t count);
bool game_place(Game *game, const Coord *centre, Error *error);
/* Takes back all but the first `moves` moves. */
void game_rewind(Game *game, size_t moves);

/* Whether a game that keeps its points may have so many, and if not, what the limit is. */
bool game_may_hold(const Space *space, size_t point_count, Error *error);
/* Whether game_place() would accept this centre, and if not, why: "D3 misses p3 by 0.04". */
bool game_ball_is_legal(const Position *position, const Coord *centre, Error *error);

/* OPT of the points of any position that has no imagined move. */
bool game_optimum(const Position *position, const Cancel *cancel, Optimum *optimum, Error *error);
