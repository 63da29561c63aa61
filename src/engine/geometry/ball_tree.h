/* The BallIndex of three or more dimensions: a k-d tree, which cuts only along the axes that the
 * balls spread over. A part that grows lopsided is rebuilt, so sorted input keeps it shallow. */
#pragma once

#include "engine/geometry/ball_list.h"

typedef struct BallTree BallTree;

/* Holds all of `balls`. NULL without memory. */
BallTree *ball_tree_new(const BallList *balls);
void ball_tree_free(BallTree *tree);

/* The list has grown by one. False without memory. */
bool ball_tree_add_last(BallTree **tree, const BallList *balls);
/* Keeps the balls numbered below `count`. */
void ball_tree_truncate(BallTree *tree, uint32_t count);

size_t ball_tree_find(const BallTree *tree, const BallList *balls, const Coord *point);
