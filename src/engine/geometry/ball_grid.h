/* The BallIndex of the line and the plane: a hash table of square cells as wide as a ball, so that
 * a ball over a point has its centre in one of four cells. */
#pragma once

#include "engine/geometry/ball_list.h"

typedef struct BallGrid BallGrid;

/* Holds all of `balls`. NULL without memory. */
BallGrid *ball_grid_new(const BallList *balls);
void ball_grid_free(BallGrid *grid);

/* The list has grown by one. False without memory. */
bool ball_grid_add_last(BallGrid *grid, const BallList *balls);
/* Keeps the balls numbered below `count`. The list has not yet shrunk. */
void ball_grid_truncate(BallGrid *grid, const BallList *balls, uint32_t count);

size_t ball_grid_find(const BallGrid *grid, const BallList *balls, const Coord *point);
void ball_grid_guess(const BallGrid *grid, const BallList *balls, const Coord *points, size_t count,
                     uint32_t *guesses);
