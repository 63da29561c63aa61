/* The small game of a question, held by value. Its balls have radius 1. */
#pragma once

#include "engine/game/position.h"

#define QUESTION_MOST_DIM 16
#define QUESTION_MOST_POINTS 40

typedef struct {
    Settings settings; /* Alice is "human"; Bob is the one who answers the student's points */
    size_t point_count, ball_count;
    bool pending;
    Coord points[QUESTION_MOST_POINTS * QUESTION_MOST_DIM];
    Coord balls[QUESTION_MOST_POINTS * QUESTION_MOST_DIM];
    uint32_t balls_before[QUESTION_MOST_POINTS];
} QuestionGame;

void question_game_start(QuestionGame *game, SpaceKind kind, int dim, const char *bob);
/* `position` has no imagined move, and leaves room for the moves of an answer. */
void question_game_copy(QuestionGame *game, const Position *position);
/* It points into the game. */
Position question_game_position(const QuestionGame *game);

void question_game_show(QuestionGame *game, const Coord *point);
void question_game_place(QuestionGame *game, const Coord *centre);
/* The game's Bob covers the pending point. */
void question_game_let_bob_place(QuestionGame *game);

static inline const Coord *question_game_point(const QuestionGame *game, size_t i)
{
    return game->points + i * game->settings.space.dim;
}

static inline const Coord *question_game_ball(const QuestionGame *game, size_t i)
{
    return game->balls + i * game->settings.space.dim;
}

/* The picture of a question holds everything this near to a point. */
Coord question_game_view_radius(const QuestionGame *game);

/* The first ball that covers the point, or `ball_count` if none does. */
size_t question_game_covering_ball(const QuestionGame *game, const Coord *point);
