/* A k-d tree over the centres of a list of balls. It keeps only their numbers, and cuts only along
 * the axes that they spread over. A part that grows lopsided is rebuilt, so sorted input keeps it
 * shallow. */
#pragma once

#include "engine/geometry/space.h"

#define NO_BALL SIZE_MAX

typedef struct {
    Space space;
    Coord *centres;
    uint32_t count;
} BallList;

static inline const Coord *ball_list_centre(const BallList *balls, uint32_t ball)
{
    return balls->centres + (size_t)ball * balls->space.dim;
}

static inline bool ball_list_covers(const BallList *balls, uint32_t ball, const Coord *point)
{
    return space_covers(&balls->space, ball_list_centre(balls, ball), point);
}

typedef struct BallTree BallTree;

/* Holds all of `balls`. NULL without memory. */
BallTree *ball_tree_new(const BallList *balls);
void ball_tree_free(BallTree *tree);

/* The list has grown by one. False without memory. */
bool ball_tree_add_last(BallTree **tree, const BallList *balls);
/* Keeps the balls numbered below `count`. */
void ball_tree_truncate(BallTree *tree, uint32_t count);

/* Takes the numbers of a few balls that lie together, and says whether the search is over. */
typedef bool BallVisitor(void *context, const uint32_t *numbers, uint32_t count);
/* Offers every ball that may cover the point, the likeliest first. True if `visit` ended it. */
bool ball_tree_search(const BallTree *tree, const Space *space, const Coord *point,
                      BallVisitor *visit, void *context);
